import { respondToAnyMethod } from '../../lib/app-router/respond'

export const dynamic = 'force-dynamic'

async function getServerSideProps({ req, res }) {
  if (req.method !== 'GET') {
    res.statusCode = 405
    res.end()
    return { props: {} }
  }
  res.setHeader('Content-Type', 'text/xml')
  res.end('<feed />')
  return { props: {} }
}

export function GET(request) {
  return respondToAnyMethod(getServerSideProps, '/feed.xml', request)
}

export { GET as POST, GET as PUT, GET as PATCH, GET as DELETE, GET as OPTIONS }
