import { withSession } from '../../lib/with-session'

export const getServerSideProps = withSession((_context, sid) => ({ props: { text: String(sid) } }))

export default function Shown({ text }) {
  return <h1>{text}</h1>
}
