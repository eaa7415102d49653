import { sessionOf } from '../auth'

export async function getServerSideProps(context) {
  const session = await sessionOf(context)
  return session ? { props: { name: session.user.name } } : { notFound: true }
}

export default function Account({ name }) {
  return <p>{name}</p>
}
