import type { GetServerSidePropsContext } from 'next'

export function getServerSideProps({ req, res }: GetServerSidePropsContext) {
  if (!req.cookies.badge) res.writeHead(307, { Location: '/door' }).end()
  return { props: {} }
}

export default function Desk() {
  return <h1>Desk</h1>
}
