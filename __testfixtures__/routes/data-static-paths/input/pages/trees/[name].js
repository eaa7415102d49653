import { treePaths } from '../../shelf'

export async function getStaticPaths() {
  const paths = treePaths()
  return { paths, fallback: false }
}

export const getStaticProps = () => ({ props: {} })

export default function Tree() {
  return <p>A tree</p>
}
