module.exports = {
  output: process.env.CI ? 'export' : undefined,
  basePath: process.env.BASE_PATH,
  cacheComponents: false,
}
