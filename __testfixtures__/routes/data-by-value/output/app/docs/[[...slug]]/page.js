import { NO_SLUG } from '../../../lib/request'
import { loadStaticParams } from '../../../lib/app-router/static-paths'

export const dynamicParams = false

const getStaticPaths = () => ({
  paths: [{ params: { slug: NO_SLUG } }],
  fallback: false,
})

export default function Page() {
  const text = 'a'

  return <p>{text}</p>
}

export function generateStaticParams() {
  return loadStaticParams(getStaticPaths, '/docs/[[...slug]]')
}
