import { respondWith } from '../../lib/app-router/respond'

export const dynamic = 'force-dynamic'

async function getServerSideProps({ res }) {
  res.setHeader('Set-Cookie', 'sid=; Max-Age=0; Path=/')
  res.writeHead(302, { Location: '/' })
  res.end()
  return { props: {} }
}

export function GET(request) {
  return respondWith(getServerSideProps, '/logout', request)
}
