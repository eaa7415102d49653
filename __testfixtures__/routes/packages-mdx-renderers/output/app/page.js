import { bundleMDX } from 'mdx-bundler'
import Home from './home'

export default async function Page() {
  const { code } = await bundleMDX({ source: '# Tides' })
  return <Home code={code} />
}
