import { getIronSession } from 'iron-session'
import { loadServerSideProps } from '../../lib/app-router/server-side-props'

async function getServerSideProps({ req, res }) {
  const session = await getIronSession(req, res, { cookieName: 'session', password: process.env.SECRET })
  return { props: { name: session.name ?? null } }
}

export default async function Me(props) {
  const { name } = await loadServerSideProps(getServerSideProps, '/me', props)

  return <h1>{name}</h1>
}
