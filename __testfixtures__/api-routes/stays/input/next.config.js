module.exports = {
  rewrites: () => [{ source: '/r/:id', destination: '/api/rewritten?id=:id' }],
  headers: () => [{ source: '/:path*', headers: [{ key: 'Cache-Control', value: 'no-store' }] }],
}
