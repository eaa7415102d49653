import NextAuth from 'next-auth'

export async function getServerSideProps({ req, res }) {
  await NextAuth(req, res, { providers: [] })
  return { props: {} }
}

export default function Gate() {
  return <p>Gate</p>
}
