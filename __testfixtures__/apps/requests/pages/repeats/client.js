import { client } from '../../lib/counter'
import { withSession } from '../../lib/with-session'

export const getServerSideProps = withSession(async ({ query }) => ({
  props: { text: await client.countTo(query.name, 3) },
}))

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
