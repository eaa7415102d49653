import { bundleMDX } from 'mdx-bundler'
import { getMDXComponent } from 'mdx-bundler/client'

export default function Home({ code }) {
  const Content = getMDXComponent(code)
  return <Content />
}

export async function getStaticProps() {
  const { code } = await bundleMDX({ source: '# Tides' })
  return { props: { code } }
}
