module.exports = {
  pageExtensions: ['js', 'mdx'],
  rewrites: async () => [{ source: '/u/:name', destination: '/profile' }],
}
