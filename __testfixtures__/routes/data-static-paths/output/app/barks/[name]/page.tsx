import { getStaticPaths } from '../../../shelf'

export default function Tree() {
  return <p>A tree</p>
}

export async function generateStaticParams() {
  const { paths } = await getStaticPaths({})
  return paths.map((path: string | { params: object }) => {
    if (typeof path !== 'string') return path.params
    const [, name] = path.split('/').filter(Boolean).map(decodeURIComponent)
    return { name }
  })
}
