import type { GetServerSidePropsContext } from 'next'

export function getServerSideProps({ req, res }: GetServerSidePropsContext) {
  res.statusCode = req.method === 'GET' ? 200 : 405
  res.end(req.method)
  return { props: {} }
}

export default function Signals() {
  return null
}
