import type { NextConfig } from 'next'

const LOCALE = 'nb'
const moved = [{ source: '/old', destination: '/', permanent: true }]

const config: NextConfig = {
  // Only for <html lang>.
  i18n: { locales: [LOCALE], defaultLocale: LOCALE },
  async redirects() {
    return moved
  },
  async rewrites() {
    return [{ source: '/nb/priser', destination: '/nb/fares', locale: false }]
  },
  async headers() {
    return [
      { source: '/(.*)', headers: [{ key: 'X-Frame-Options', value: 'DENY' }] },
      { source: '/:path*', headers: [{ key: 'Cache-Control', value: 'no-store' }] },
    ]
  },
}

export default config
