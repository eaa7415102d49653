import getConfig from 'next/config'

export default function Page() {
  return <h1>{getConfig()?.publicRuntimeConfig?.shop}</h1>
}
