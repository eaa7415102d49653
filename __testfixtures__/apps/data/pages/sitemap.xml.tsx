import type { GetServerSideProps } from 'next'
import { listShips } from '../lib/ships'

export const getServerSideProps: GetServerSideProps = async ({ res }) => {
  const ships = await listShips()

  res.setHeader('Content-Type', 'text/xml')
  res.write(`<urlset>${ships.length}</urlset>`)
  res.end()

  return { props: {} }
}

export default function Sitemap() {
  return null
}
