import { withSailor } from '../../lib/crew'

export const getServerSideProps = withSailor(async ({ query, params }, sailor) => ({
  props: Promise.resolve({ text: JSON.stringify({ sailor, query, params }) }),
}))

export default function Cabin({ text }: { text: string }) {
  return <h1>{text}</h1>
}
