// The survey must invent nothing: with one blocker added to a fixture, a route has that one and those that it had.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { listFixtures, optionsOf, type Fixture } from './support/fixtures.js'
import { migrateFiles, type Files } from './support/migrate.js'
import { readTree } from './support/trees.js'

const REFUSED_DOCUMENT = "import { makeDocument } from 'unknown'\nexport default makeDocument()\n"

/** The app with an `_app` and a `_document` that cannot be converted. */
function withRefusedRoot(files: Files): Files {
  const paths = Object.keys(files)
  const pages = paths.some((path) => path.startsWith('src/pages/')) ? 'src/pages' : 'pages'
  const [app, document] = ['_app', '_document'].map(
    (name) =>
      paths.find((path) => new RegExp(`^${pages}/${name}\\.[\\w.]*[jt]sx?$`).test(path)) ?? `${pages}/${name}.js`,
  )
  const appText = files[app]?.replace('export default ', 'export const original = ') ?? 'const original = () => null'
  const wrapped = `import { wrap } from 'unknown'\n${appText}\nexport default wrap(original)\n`
  return { ...files, [app]: wrapped, [document]: REFUSED_DOCUMENT }
}

const ADDED = ['app-wrapper', 'app-shape', 'custom-document']

// Beside an `app/` folder, a change to `_app` is drift, which has tests of its own.
const hasAppFolder = ({ dir }: Fixture) => ['app', 'src/app'].some((folder) => existsSync(join(dir, 'input', folder)))
const fixtures = listFixtures().filter((fixture) => /^(routes|all)\//.test(fixture.name) && !hasAppFolder(fixture))

test.each(fixtures)('$name', async (fixture) => {
  const [input, options] = [readTree(join(fixture.dir, 'input')), optionsOf(fixture)]
  const usual = await migrateFiles(input, options)
  const { routes } = await migrateFiles(withRefusedRoot(input), options)
  // An API route can wait for the pages, as for `i18n` to go with the first of them.
  const invented = routes
    .filter(({ route }) => !route.startsWith('/api/'))
    .flatMap(({ route, reasons }) => {
      const known = [...ADDED, ...(usual.routes.find((other) => other.route === route)?.reasons ?? [])]
      return reasons.filter((reason) => !known.includes(reason)).map((reason) => `${route} ${reason}`)
    })
  expect(invented).toEqual([])
})
