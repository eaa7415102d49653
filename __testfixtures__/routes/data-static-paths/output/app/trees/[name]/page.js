import { treePaths } from '../../../shelf'

export const dynamicParams = false

export async function generateStaticParams() {
  const paths = treePaths()
  return paths.map((path) => path.params)
}

export default function Tree() {
  return <p>A tree</p>
}
