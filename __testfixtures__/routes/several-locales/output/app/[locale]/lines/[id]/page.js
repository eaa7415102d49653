import { locales } from '../../../../lib/app-router/locales'
import { loadStaticParams } from '../../../../lib/app-router/static-paths'

export const dynamicParams = false

const getStaticPaths = () => ({
  paths: locales.map((locale) => ({ params: { id: '9' }, locale })),
  fallback: false,
})

export default async function Line({ params }) {
  const locale = (await params).locale
  const id = decodeURIComponent((await params).id)
  const name = `${id} (${locale})`

  return <h1>{name}</h1>
}

export function generateStaticParams() {
  return loadStaticParams(getStaticPaths, '/lines/[id]')
}
