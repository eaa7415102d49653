import { MDXRemote } from 'next-mdx-remote'
import { serialize } from 'next-mdx-remote/serialize'

export default function Note({ source }) {
  return <MDXRemote {...source} />
}

export async function getStaticProps() {
  return { props: { source: await serialize('# Low water') } }
}
