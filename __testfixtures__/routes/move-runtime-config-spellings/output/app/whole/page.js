import { publicRuntimeConfig } from '../../lib/runtime-config'

const config = { publicRuntimeConfig }

export default function Page() {
  return <h1>{config.publicRuntimeConfig.shop}</h1>
}
