import getConfig from 'next/config'

const { serverRuntimeConfig } = getConfig()

export default function Page() {
  return <h1>Plain</h1>
}
