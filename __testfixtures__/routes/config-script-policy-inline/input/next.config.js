const isDev = process.env.NODE_ENV === 'development'

const policy = `default-src 'self'; script-src 'self' 'unsafe-inline' ${isDev ? "'unsafe-eval'" : ''}`

module.exports = {
  images: { contentSecurityPolicy: "default-src 'self'; script-src 'none'; sandbox;" },
  headers: () => [{ source: '/:path*', headers: [{ key: 'Content-Security-Policy', value: policy }] }],
}
