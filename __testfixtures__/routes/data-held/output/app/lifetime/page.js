import { withRevalidate } from '../../lib/app-router/revalidate'
import { loadStaticProps } from '../../lib/app-router/static-props'

const getStaticProps = () => ({
  props: {},
  revalidate: Number(process.env.LIFETIME),
})
export default async function Page() {
  await loadStaticProps(withRevalidate(getStaticProps))

  return <p>Page</p>
}
