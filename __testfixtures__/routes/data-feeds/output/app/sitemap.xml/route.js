import { getServerSideSitemapLegacy } from 'next-sitemap'
import { respondWith } from '../../lib/app-router/respond'

export const dynamic = 'force-dynamic'

const getServerSideProps = (ctx) =>
  getServerSideSitemapLegacy(ctx, [{ loc: 'https://shop.example' }])

export function GET(request) {
  return respondWith(getServerSideProps, '/sitemap.xml', request)
}
