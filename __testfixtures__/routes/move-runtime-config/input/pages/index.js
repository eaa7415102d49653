import getConfig from 'next/config'

const { publicRuntimeConfig } = getConfig()

export default function Home() {
  return <a href={publicRuntimeConfig.shopUrl}>{getConfig().publicRuntimeConfig.shopUrl}</a>
}
