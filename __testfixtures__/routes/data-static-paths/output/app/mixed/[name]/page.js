import { treePaths } from '../../../shelf'

export const dynamicParams = false

function getStaticPaths() {
  const paths = ['elm'].map((name) => ({ params: { name } }))
  paths.push('/mixed/yew')
  if (process.env.PREVIEW) return { paths: treePaths(), fallback: false }
  return { paths, fallback: false }
}

export default function Tree() {
  return <p>A tree</p>
}

export async function generateStaticParams() {
  const { paths } = await getStaticPaths()
  return paths.map((path) => {
    if (typeof path !== 'string') return path.params
    const [, name] = path.split('/').filter(Boolean).map(decodeURIComponent)
    return { name }
  })
}
