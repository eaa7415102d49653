import { treePaths } from '../../shelf'

export function getStaticPaths() {
  const paths = ['elm'].map((name) => ({ params: { name } }))
  paths.push('/mixed/yew')
  if (process.env.PREVIEW) return { paths: treePaths(), fallback: false }
  return { paths, fallback: false }
}

export const getStaticProps = () => ({ props: {} })

export default function Tree() {
  return <p>A tree</p>
}
