import { publicRuntimeConfig } from '../../lib/runtime-config'

export default function Page() {
  return <h1>{publicRuntimeConfig.shop}</h1>
}
