module.exports = {
  reactStrictMode: true,
  headers: async () => [
    {
      source: '/books/:id',
      headers: [
        // A CDN may keep it for ten seconds.
        { key: 'Cache-Control', value: 'public, s-maxage=10' },
        { key: 'X-Robots-Tag', value: 'noindex' },
      ],
    },
    {
      source: '/hours',
      headers: [
        { key: 'Cache-Control', value: 'public, s-maxage=3600' },
      ],
    },
  ],
}
