import { revalidate } from '../settings'

export const getStaticProps = () => ({ props: {}, revalidate })

export default function Imported() {
  return <pre>{JSON.stringify({ revalidate })}</pre>
}
