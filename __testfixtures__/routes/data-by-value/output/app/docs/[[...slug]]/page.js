import { NO_SLUG } from '../../../lib/request'

export const dynamicParams = false

export function generateStaticParams() {
  return [{ params: { slug: NO_SLUG } }].map((path) => ({
    ...path.params,
    slug: Array.isArray(path.params.slug) ? path.params.slug : [],
  }))
}

export default function Page() {
  const text = 'a'

  return <p>{text}</p>
}
