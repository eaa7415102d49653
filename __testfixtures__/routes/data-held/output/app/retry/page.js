import { withRevalidate } from '../../lib/app-router/revalidate'
import { loadStaticProps } from '../../lib/app-router/static-props'

const getStaticProps = () =>
  process.env.DOWN ? { notFound: true, revalidate: 5 } : { props: {} }
export default async function Page() {
  await loadStaticProps(withRevalidate(getStaticProps))

  return <p>Page</p>
}
