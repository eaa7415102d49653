import { loadStaticProps } from '../../lib/app-router/static-props'

export const revalidate = 60

function getStaticProps() {
  const result = { props: { text: 'a' } }
  return Object.assign(result, { revalidate: 60 })
}

export default async function Page() {
  const { text } = await loadStaticProps(getStaticProps)

  return <p>{text}</p>
}
