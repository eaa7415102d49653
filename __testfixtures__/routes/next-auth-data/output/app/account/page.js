import { sessionOf } from '../../auth'
import { loadServerSideProps } from '../../lib/app-router/server-side-props'

async function getServerSideProps(context) {
  const session = await sessionOf(context)
  return session ? { props: { name: session.user.name } } : { notFound: true }
}

export default async function Account(props) {
  const { name } = await loadServerSideProps(
    getServerSideProps,
    '/account',
    props,
  )

  return <p>{name}</p>
}
