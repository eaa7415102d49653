import lifetimes from '../../lifetimes.json'
import { withRevalidate } from '../../lib/app-router/revalidate'
import { loadStaticProps } from '../../lib/app-router/static-props'

const getStaticProps = () => ({ props: {}, revalidate: lifetimes.news })

export default async function News() {
  await loadStaticProps(withRevalidate(getStaticProps))

  return <h1>News</h1>
}
