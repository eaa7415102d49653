import { withFreshFetch } from '../../lib/app-router/fresh-fetch'
import { loadStaticProps } from '../../lib/app-router/static-props'
import { getStaticProps } from '../../lib/news'

export const dynamic = 'force-static'
export const fetchCache = 'force-no-store'

export async function generateMetadata() {
  const { title } = await loadStaticProps(getFreshProps)
  return {
    title,
  }
}

export default async function News() {
  await loadStaticProps(getFreshProps)

  return null
}

const getFreshProps = withFreshFetch(getStaticProps)
