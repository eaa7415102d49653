import { hourly } from '../../lib/lifetime'
import { loadStaticProps } from '../../lib/app-router/static-props'

export const revalidate = 3600

const getStaticProps = hourly(() => ({ props: { text: 'a' } }))

export default async function Page() {
  const { text } = await loadStaticProps(getStaticProps)

  return <p>{text}</p>
}
