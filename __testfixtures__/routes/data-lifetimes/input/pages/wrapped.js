import { withTimes } from 'page-times'

export const getStaticProps = withTimes(() => ({ props: {}, revalidate: 10 }))

export default function Wrapped() {
  return <h1>Wrapped</h1>
}
