import { getServerSideSitemapLegacy } from 'next-sitemap'

export const getServerSideProps = (ctx) => getServerSideSitemapLegacy(ctx, [{ loc: 'https://shop.example' }])

export default function Sitemap() {}
