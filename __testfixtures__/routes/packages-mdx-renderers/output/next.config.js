module.exports = {
  reactStrictMode: true,
  serverExternalPackages: ['esbuild'],
  transpilePackages: ['next-mdx-remote'],
}
