import type { GetServerSidePropsContext } from 'next'

function send(res: GetServerSidePropsContext['res'], status: number, body: string) {
  res.writeHead(status, { 'Content-Type': 'application/rss+xml', 'Cache-Control': 'max-age=60' })
  res.end(body)
}

export async function getServerSideProps({ res, query }: GetServerSidePropsContext) {
  if (query.topic === 'old') return { redirect: { destination: '/feeds/new', statusCode: 301 } }
  send(res, query.topic === 'gone' ? 410 : 200, `<rss>${query.topic} ${query.limit}</rss>`)
  return { props: {} }
}

const Feed = () => null

export default Feed
