import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith, run } from './support/command.js'

const pageUsing = (specifier: string) =>
  `import { Thing } from '${specifier}'\n\nexport default function Page() {\n  return <Thing />\n}\n`

function installed(name: string, code: string, peers = {}, result = 'null') {
  return {
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, exports: './index.js', peerDependencies: peers }),
    [`node_modules/${name}/index.js`]: "export * from './thing.js'\n",
    [`node_modules/${name}/thing.js`]: `${code}\nexport const Thing = () => ${result}\n`,
  }
}

test('a package holds its routes back by what it imports', () => {
  const versions = {
    next: '16.0.0',
    bar: '^1.0.0',
    both: '^1.0.0',
    quiet: '^1.0.0',
    absent: '^1.0.0',
    ui: 'workspace:*',
  }
  const dir = folderWith({
    ...installed('bar', "import Router from 'next/router'", { next: '*' }, 'Router.events'),
    ...installed('both', "import 'next/router'\nimport 'next/navigation'", { next: '*' }),
    ...installed('quiet', "// import Head from 'next/head'", { next: '*' }),
    'ui/package.json': '{ "main": "index.tsx" }',
    'ui/index.tsx':
      "import type { NextRouter } from 'next/router'\nimport Head from 'next/head'\nexport const Thing = Head\n",
    'common/thing.js': "export { useRouter as Thing } from 'next/router'\n",
    'web/package.json': JSON.stringify({ dependencies: versions }),
    'web/pages/relative.js': pageUsing('../../common/thing'),
    ...Object.fromEntries(
      ['bar', 'both', 'quiet', 'absent', 'ui'].map((name) => [`web/pages/${name}.js`, pageUsing(name)]),
    ),
  })
  symlinkSync(join(dir, 'ui'), join(dir, 'node_modules/ui'), 'junction')

  const { routes, findings } = JSON.parse(run(dir, ['web', '--dry-run', '--json']).stdout)
  const messagesOf = (code: string) => findings.filter((item) => item.code === code).map(({ message }) => message)
  expect(routes.filter(({ status }) => status === 'moved').map(({ route }) => route)).toEqual([
    '/absent',
    '/both',
    '/quiet',
  ])
  expect(messagesOf('pages-only-package')).toEqual([
    '`bar` needs next/router.',
    '`common/thing` (common/thing.js:1) needs next/router. Run `pages-to-app common` at the top of the repository.',
    '`ui` (ui/index.tsx:2) needs next/head.',
  ])
  expect(messagesOf('packages-unchecked')).toEqual(['Not installed: absent.'])
})

test('a package that reads its own files stays out of the bundle', () => {
  const load =
    "import { Thing } from 'reader'\nimport 'quiet'\nexport const getStaticProps = () => ({ props: { a: Thing() } })\n"
  const dir = folderWith({
    ...installed('reader', "import 'native'"),
    ...installed('native', 'const home = __dirname'),
    ...installed('quiet', '// No __dirname here.'),
    'package.json': JSON.stringify({ dependencies: { next: '16.0.0', reader: '^1.0.0', quiet: '^1.0.0' } }),
    'next.config.js': 'module.exports = {\n  reactStrictMode: true,\n}\n',
    'pages/index.js': `${load}export default function Home({ a }) {\n  return <p>{a}</p>\n}\n`,
  })
  expect(run(dir, ['--dry-run']).stdout).toContain(
    "   reactStrictMode: true,\n+  serverExternalPackages: ['native'],\n }",
  )
})
