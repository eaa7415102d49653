// The files of other tools that name what moved.
import { describe, expect, test } from 'vitest'
import { migrateFiles, type Files } from './support/migrate.js'

const PAGE = 'export default function Page() {\n  return <p />\n}\n'
const PER_REQUEST = `${PAGE}export const getServerSideProps = () => ({ props: {} })\n`
const APP = {
  'package.json': '{ "dependencies": { "next": "16.0.0", "next-sitemap": "4.2.3" } }',
  'pages/index.js': PAGE,
  'pages/shop/index.js': PER_REQUEST,
  'pages/shop/[id].js': PER_REQUEST,
  'pages/jobs.js': PER_REQUEST,
}
const API = { 'pages/api/ping.js': 'export default (req, res) => res.end()\n' }

async function after(path: string, text: string, others: Files = {}, routes?: string[]) {
  const { output, findings } = await migrateFiles({ ...APP, ...others, [path]: text }, { routes })
  return {
    output,
    text: output[path],
    notices: findings.filter(({ file }) => file === path).map(({ message }) => message),
  }
}

describe('what is mechanical is edited', () => {
  test.each([
    ['CODEOWNERS', '# pages/shop\n/pages/shop/ @shop\n', '# pages/shop\n/app/shop/ @shop\n'],
    ['CODEOWNERS', 'pages/jobs.js @hr\r\n', 'app/jobs/page.js @hr\r\n'],
    ['.prettierignore', 'pages/shop\n', 'app/shop\n'],
    ['.github/workflows/a.yml', "paths:\n  - 'pages/**' # site\n", "paths:\n  - 'app/**' # site\n"],
    ['.github/workflows/a.yml', 'run: npx eslint pages lib\n', 'run: npx eslint app lib\n'],
    ['.nycrc', '{ "include": ["pages/**/*.js"] }', '{ "include": ["app/**/*.js"] }'],
    [
      'vercel.json',
      '{ "functions": { "pages/shop/[id].js": {} } }',
      '{ "functions": { "app/shop/[id]/page.js": {} } }',
    ],
    [
      'lingui.config.ts',
      "export default { include: ['<rootDir>/pages'] }",
      "export default { include: ['<rootDir>/app'] }",
    ],
    ['codegen.yml', "documents: '{lib,pages}/**/*.js'\n", "documents: '{lib,app,pages}/**/*.js'\n"],
    ['Dockerfile', 'COPY --from=base /site/pages ./pages\n', 'COPY --from=base /site/app ./app\n'],
  ])('%s: %j', async (path, text, expected) => {
    expect(await after(path, text)).toMatchObject({ text: expected, notices: [] })
  })

  test.each([
    ['.github/labeler.yml', 'site:\n  - pages/**\n', 'site:\n  - app/**\n  - pages/**\n'],
    ['.nycrc', '{ "include": [\n  "pages/**"\n] }', '{ "include": [\n  "app/**",\n  "pages/**"\n] }'],
    ['sonar.toml', 'sources = ["lib", "pages"]', 'sources = ["lib", "app", "pages"]'],
    ['lint.sh', 'next lint --dir pages\n', 'next lint --dir app --dir pages\n'],
    ['.lintstagedrc', '{ "pages/**": "eslint" }', '{ "app/**": "eslint", "pages/**": "eslint" }'],
  ])('beside a pattern that still matches, in %s', async (path, text, expected) => {
    expect(await after(path, text, API)).toMatchObject({ text: expected, notices: [] })
  })

  test('a second step adds nothing twice', async () => {
    const first = await after('.nycrc', '{ "include": ["pages/**"] }', API, ['/jobs'])
    expect((await migrateFiles(first.output)).output['.nycrc']).toBe('{ "include": ["app/**", "pages/**"] }')
  })
})

test.each([
  ['deploy.sh', 'wrangler pages deploy out\n'],
  ['README.md', 'See pages/jobs.js\n'],
  ['yarn.lock', 'pages/jobs.js\n'],
  ['mint.json', '{ "pages": ["intro"], "group": "pages" }'],
  ['vercel.json', '{ "functions": { "pages/api/**": {} }, "source": "/((?!_next/data).*)" }'],
])('%s is left alone: %j', async (path, text) => {
  expect(await after(path, text, API)).toMatchObject({ text, notices: [] })
})

test.each([
  ['codegen.yml', 'documents: pages/**/*.js\n', /app\/\*\*\/\*\.js/],
  ['CODEOWNERS', 'pages/shop/[id].js @shop\n', /app\/shop\/\[id]\/page\.js/],
  ['Dockerfile', 'COPY lib.js pages ./\n', /needs `app\/`/],
  ['nginx.conf', 'location /_next/data/ { deny all; }\n', /RSC/],
])('%s is named with its line: %j', async (path, text, message) => {
  expect(await after(path, text, API)).toMatchObject({ text, notices: [expect.stringMatching(message)] })
})

test('a sitemap keeps its URLs over two steps, but for those that it excludes', async () => {
  const path = 'next-sitemap.config.js'
  const others = { 'pages/admin/users.js': PER_REQUEST }
  const first = await after(path, "const config = { exclude: ['/admin*'] }\nmodule.exports = config\n", others, [
    '/jobs',
  ])
  const { output, findings } = await migrateFiles(first.output)
  expect(output[path]).toMatch(/\['\/jobs', '\/shop']/)
  expect(findings.filter(({ file }) => file === path)).toEqual([])
})
