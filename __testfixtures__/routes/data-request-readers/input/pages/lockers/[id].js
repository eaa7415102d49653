import { readBadge, readShift } from '../../badge'

export async function getServerSideProps(ctx) {
  const badge = readBadge(ctx.req)
  if (!badge) return { notFound: true }
  return { props: { text: `${ctx.params.id}: ${badge}, ${readShift(ctx)}, ${ctx.req.headers.host}` } }
}

export default function Locker({ text }) {
  return <p>{text}</p>
}
