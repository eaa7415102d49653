import type { NextConfig } from 'next'

const moved = [{ source: '/old', destination: '/', permanent: true }]

const config: NextConfig = {
  async redirects() {
    return [
      // The URLs that `i18n` served with the locale.
      { source: '/nb', destination: '/', permanent: false },
      { source: '/nb/:path*', destination: '/:path*', permanent: false },
      ...moved,
    ]
  },
  async rewrites() {
    return [{ source: '/priser', destination: '/fares' }]
  },
  async headers() {
    return [
      { source: '/(.+)', headers: [{ key: 'X-Frame-Options', value: 'DENY' }] },
      {
        source: '/:path((?!_next/).*)',
        headers: [{ key: 'Cache-Control', value: 'no-store' }],
      },
    ]
  },
}

export default config
