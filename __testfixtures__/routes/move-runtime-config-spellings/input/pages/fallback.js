import getConfig from 'next/config'

const { publicRuntimeConfig = {} } = getConfig() || {}

export default function Page() {
  return <h1>{publicRuntimeConfig.shop}</h1>
}
