module.exports = {
  siteUrl: 'https://example.test',
  // next-sitemap does not find the pages of app/ that are rendered for each request.
  additionalPaths: (config) =>
    Promise.all(['/vacancies'].map((path) => config.transform(config, path))),
}
