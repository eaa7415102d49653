import getConfig from 'next/config'

const config = getConfig() ?? {}

export default function Page() {
  return <h1>{config.publicRuntimeConfig.shop}</h1>
}
