import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith, manifest } from './support/command.js'
import { PROJECT_ROOT, readTree, writeTree } from './support/trees.js'

const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'))

/** Unpacks the tarball beside links to the declared dependencies only: an install, without the network. */
function install() {
  const { name, files, dependencies, bin, ...rest } = readJson(join(PROJECT_ROOT, 'package.json'))
  // npm pack would rebuild dist, which other tests are running, so it packs a copy with no scripts.
  const source = folderWith({
    'package.json': JSON.stringify({ ...rest, name, files, dependencies, bin, scripts: {} }),
  })
  for (const folder of files) writeTree(join(source, folder), readTree(join(PROJECT_ROOT, folder)))
  const dir = folderWith({})
  const tarball = execFileSync('npm', ['pack', '--silent', source], { cwd: dir, encoding: 'utf8' }).trim()
  execFileSync('tar', ['-xzf', tarball], { cwd: dir })
  for (const dependency of Object.keys(dependencies)) {
    const link = join(dir, 'node_modules', dependency)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(join(PROJECT_ROOT, 'node_modules', dependency), link)
  }
  return join(dir, 'package', bin[name])
}

test('the packed command runs outside the checkout, and finds its templates', () => {
  const bin = install()
  const app = folderWith({
    'package.json': manifest(),
    'pages/index.jsx': `import Router from 'next/router'

Router.events.on('routeChangeStart', () => console.log('leaving'))

export default function Home() {
  return <button onClick={() => Router.push('/books')}>Books</button>
}
`,
    'pages/_app.jsx': 'export default function App({ Component }) {\n  return <Component />\n}\n',
  })
  expect(readFileSync(bin, 'utf8')).toMatch(/^#!\/usr\/bin\/env node\n/)
  execFileSync(process.execPath, [bin, app, '--force'], { stdio: 'pipe' })
  expect(Object.keys(readTree(app))).toContainEqual(expect.stringMatching(/^lib\/navigation\/.*\.jsx?$/))
})
