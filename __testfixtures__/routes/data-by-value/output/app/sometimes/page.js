import { withRevalidate } from '../../lib/app-router/revalidate'
import { loadStaticProps } from '../../lib/app-router/static-props'

function getStaticProps() {
  return { props: { text: 'a' }, ...(process.env.LIVE && { revalidate: 1 }) }
}

export default async function Page() {
  const { text } = await loadStaticProps(withRevalidate(getStaticProps))

  return <p>{text}</p>
}
