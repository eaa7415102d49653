const isDev = process.env.NODE_ENV === 'development'

const policy = `default-src 'self'; script-src 'self' ${isDev ? "'unsafe-inline'" : ''}; style-src 'unsafe-inline'`

module.exports = {
  headers: () => [{ source: '/:path*', headers: [{ key: 'Content-Security-Policy', value: policy }] }],
}
