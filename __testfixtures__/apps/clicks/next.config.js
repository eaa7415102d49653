module.exports = {
  redirects: async () => [{ source: '/bye', destination: '/logout?from=redirect', permanent: false }],
  rewrites: async () => [{ source: '/go/:from', destination: '/api/leave?from=:from' }],
}
