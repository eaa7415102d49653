// The built transforms under the real jscodeshift runner.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { FETCHING_PAGE, folderWith, manifest, preload } from './support/command.js'
import { migrateFiles } from './support/migrate.js'
import { PROJECT_ROOT, readTree } from './support/trees.js'

const IN_BAND = ['--no-babel', '--run-in-band']

/** The runner starts a worker for each core but one. */
const withCores = (count: number) =>
  preload(`import os from 'node:os'
import { syncBuiltinESMExports } from 'node:module'
os.cpus = () => Array(${count}).fill({})
syncBuiltinESMExports()`)

function jscodeshift(cwd: string, name: string, args: string[], nodeArgs: string[] = []) {
  const runner = join(PROJECT_ROOT, 'node_modules/jscodeshift/bin/jscodeshift.js')
  const transform = join(PROJECT_ROOT, `dist/transforms/${name}/standalone.js`)
  const command = [...nodeArgs, runner, '-t', transform, '--fail-on-error', ...args]
  const env = { ...process.env, NO_COLOR: '1', BABEL_DISABLE_CACHE: '1' }
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, env, encoding: 'utf8' })
  return { status, printed: stdout + stderr }
}

const APP = {
  'package.json': manifest(),
  'src/pages/_app.jsx': `export default function App({ Component, pageProps }) {
  return <Component {...pageProps} />
}
`,
  'src/pages/books/[id].jsx': `import { useRouter } from 'next/router'

export default function Book() {
  const router = useRouter()
  return <p>{router.query.id}</p>
}
`,
  'src/components/back.jsx': `import { useRouter } from 'next/router'

export function Back() {
  const router = useRouter()
  return <button onClick={() => router.back()}>Back</button>
}
`,
  'src/components/progress.js': `import Router from 'next/router'

Router.events.on('routeChangeStart', () => console.log('leaving'))
`,
}

describe('router, query and events', { timeout: 120_000 }, () => {
  test.each(['router', 'query', 'events'])('%s writes what the command would', async (name) => {
    const dir = folderWith(APP)
    const { output } = await migrateFiles(APP, { transforms: [name] })
    expect(output).not.toEqual(APP)
    expect(jscodeshift(dir, name, [...IN_BAND, '.']).status).toBe(0)
    expect(readTree(dir)).toEqual(output)
  })

  test('--with adds the others, in a sole worker under Babel, from the top of a monorepo', async () => {
    const dir = folderWith(Object.fromEntries(Object.entries(APP).map(([path, text]) => [`web/${path}`, text])))
    const { output } = await migrateFiles(APP, { transforms: ['router', 'query', 'events'] })
    const { status, printed } = jscodeshift(dir, 'router', ['--cpus=1', '--with=query,events', 'web/src'], withCores(4))
    expect(printed).toMatch(/\(for web\/src\/lib\/navigation\/events\.js\) created[^]*0 errors/)
    expect(status).toBe(0)
    expect(readTree(join(dir, 'web'))).toEqual(output)
  })

  test('--dry writes nothing, not even a helper', () => {
    const dir = folderWith(APP)
    const { printed } = jscodeshift(dir, 'events', [...IN_BAND, '--dry', '--print', '.'])
    expect(printed).toContain('navigationEvents.on(')
    expect(printed).toContain('(for src/lib/navigation/events.js) would be created')
    expect(readTree(dir)).toEqual(APP)
  })

  test.each([
    ['several workers', APP, ['--no-babel', '.'], 'Add --run-in-band'],
    ['a list without `_app`', APP, [...IN_BAND, 'src/components'], 'was not given src/pages/_app.jsx'],
    ['too few extensions', APP, [...IN_BAND, '--extensions=js', '.'], '--extensions=js,jsx,ts,tsx .'],
    ['an old Next.js', { ...APP, 'package.json': manifest('14.2.0') }, [...IN_BAND, '.'], '--force=true'],
    ['files of no app', { 'a.js': APP['src/components/progress.js'] }, [...IN_BAND, '.'], 'in a Next.js app'],
    ['another transform', APP, [...IN_BAND, '--with=routes', '.'], '--with takes router, query, events'],
  ])('it refuses %s, and changes nothing', (_, files, args, advice) => {
    const dir = folderWith(files)
    const { status, printed } = jscodeshift(dir, 'events', args, withCores(4))
    expect(printed).toContain(advice)
    expect(status).toBe(1)
    expect(readTree(dir)).toEqual(files)
  })

  test('a legacy encoding is kept, and a file that does not parse is an error', () => {
    const back = Buffer.from(APP['src/components/back.jsx'].replace('>Back', '>Zurück'), 'latin1')
    const dir = folderWith({ ...APP, 'src/components/back.jsx': back, 'src/broken.js': 'const (' })
    const { status, printed } = jscodeshift(dir, 'router', [...IN_BAND, '.'])
    expect(printed).toMatch(/ERR +src\/broken\.js .*unreadable-file/)
    expect(status).toBe(1)
    expect(readFileSync(join(dir, 'src/components/back.jsx'), 'latin1')).toMatch(/next\/navigation[^]*Zurück/)
  })
})

describe('abort', { timeout: 60_000 }, () => {
  const pagesOf = (name: string, side: string) =>
    readTree(join(PROJECT_ROOT, '__testfixtures__/abort', name, side, 'pages'))

  test('it rewrites each file by itself, in any number of workers', () => {
    const inputs = ['shared-helpers', 'file-style', 'left-for-reruns'].map((name) => pagesOf(name, 'input'))
    const broken = 'useEffect(() => { fetch('
    const dir = folderWith({ ...Object.assign({}, ...inputs), 'broken.js': broken })
    const { printed } = jscodeshift(dir, 'abort', ['--no-babel', '.'], withCores(3))
    expect(printed).toMatch(/Spawning 2 workers[^]*1 errors[^]*1 unmodified[^]*2 ok/)
    expect(printed).toContain('line 9: This effect is left without an AbortController')
    expect(readTree(dir)).toMatchObject({
      'index.tsx': pagesOf('shared-helpers', 'output')['index.tsx'],
      'index.js': pagesOf('file-style', 'output')['index.js'],
      'broken.js': broken,
    })
  })

  test('it leaves a file that the runner would write in another encoding', () => {
    const page = Buffer.from(`// Bücher\n${FETCHING_PAGE}`, 'latin1')
    const dir = folderWith({ 'index.jsx': page })
    expect(jscodeshift(dir, 'abort', [...IN_BAND, '.']).printed).toContain('It is not UTF-8')
    expect(readFileSync(join(dir, 'index.jsx'))).toEqual(page)
  })
})
