const nextConfig = {
  headers: async () => [
    {
      source: '/private',
      headers: [{ key: 'X-Robots-Tag', value: 'noindex' }],
    },
  ],
}

export default nextConfig
