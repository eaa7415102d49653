import { publicRuntimeConfig } from '../lib/runtime-config'

export default function Home() {
  return <a href={publicRuntimeConfig.shopUrl}>{publicRuntimeConfig.shopUrl}</a>
}
