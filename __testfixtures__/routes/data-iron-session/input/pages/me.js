import { getIronSession } from 'iron-session'

export async function getServerSideProps({ req, res }) {
  const session = await getIronSession(req, res, { cookieName: 'session', password: process.env.SECRET })
  return { props: { name: session.name ?? null } }
}

export default function Me({ name }) {
  return <h1>{name}</h1>
}
