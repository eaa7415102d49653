import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, it, onTestFinished } from 'vitest'
import { decode, encode } from '../lib/project/encoding.js'
import { loadProject, NotAnAppError } from '../lib/project/load.js'

const PAGE = 'export default function Page() {}\n'
const NEXT = JSON.stringify({ dependencies: { next: '^15.3.1' } })

function folderWith(files) {
  const root = mkdtempSync(join(tmpdir(), 'project-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), content)
  }
  return root
}

const load = (files, dir = '.') => loadProject(join(folderWith(files), dir))
const pagesAt = (...paths) => Object.fromEntries(paths.map((path) => [path, PAGE]))

function refusal(files, dir = '.') {
  try {
    load(files, dir)
  } catch (error) {
    expect(error).toBeInstanceOf(NotAnAppError)
    return error
  }
  throw new Error('The folder was taken for an app')
}

describe('finding the app', () => {
  it('names the apps of a monorepo', () => {
    const error = refusal({
      'package.json': '{}',
      'apps/web/package.json': NEXT,
      'apps/docs/next.config.mjs': '',
      'apps/spa/package.json': '{}',
      'node_modules/demo/package.json': NEXT,
      ...pagesAt('apps/web/pages/a.js', 'apps/docs/src/app/page.js', 'apps/spa/src/pages/a.js'),
      ...pagesAt('node_modules/demo/pages/a.js'),
    })
    expect(error.appsBelow).toEqual(['apps/docs', 'apps/web'])
    expect(error.message).toContain('apps/docs, apps/web')
  })

  it.each([
    [{}, 'missing', /does not exist/],
    [{ 'a.js': '' }, 'a.js', /is a file/],
    [{ 'package.json': '{ "name": ', 'pages/a.js': PAGE }, '.', /package\.json cannot be read/],
    [{ 'package.json': '{}', 'src/pages/a.js': PAGE }, '.', /does not depend on next/],
    [{ 'package.json': NEXT, 'src/pages/a.js': PAGE }, 'src', /only a part of an app/],
    [{ 'app/package.json': NEXT, 'app/pages/a.js': PAGE }, '.', /Apps below it: app\./],
  ])('refuses %j in %s', (files, dir, message) => {
    expect(refusal(files, dir).message).toMatch(message)
  })

  it('accepts a workspace that hoists next, and reads the version installed there', () => {
    const installed = { 'node_modules/next/package.json': '{ "version": "15.4.2" }' }
    const { project } = load(
      { ...installed, 'package.json': NEXT, 'web/package.json': '{}', 'web/pages/a.js': PAGE },
      'web',
    )
    expect(project.nextVersion).toBe('15.4.2')
  })
})

describe('listing files', () => {
  it('leaves out what is generated, and keeps routes with the same names', () => {
    const kept = ['lib/build/a.js', 'pages/(a b)/[id].js', 'pages/build/a.js', 'pages/out/a.js', 'pages/public/a.js']
    const { project } = load({
      ...pagesAt(...kept, 'public/sw.js', 'out/a.js', '.next/a.js', 'node_modules/a/a.js', 'ui/dist/a.js'),
      ...pagesAt('examples/demo/pages/a.js', 'output/server/a.js'),
      'ui/package.json': '{}',
      'examples/demo/package.json': NEXT,
      'output/BUILD_ID': '',
    })
    expect(project.sourceFiles).toEqual(kept)
    expect(project.files).toEqual([...kept, 'public/sw.js', 'ui/package.json'])
  })

  it('follows the ignore rules from the top of the repository down', () => {
    const { project } = load(
      {
        '.git/info/exclude': 'mine.js',
        '.gitignore': '/web/generated\n*.gen.js\n',
        'web/lib/.gitignore': '!keep.gen.js\n/local.js',
        ...pagesAt('web/pages/a.js', 'web/mine.js', 'web/generated/a.js', 'web/lib/a.gen.js', 'web/lib/keep.gen.js'),
        ...pagesAt('web/lib/local.js', 'web/lib/deep/local.js'),
      },
      'web',
    )
    expect(project.sourceFiles).toEqual(['lib/deep/local.js', 'lib/keep.gen.js', 'pages/a.js'])
    const barred = ['generated/b.js', 'app/b.gen.js', 'mine.js', 'pages', 'pages/a.js/b.js', '../b.js', 'out/b.js']
    expect([...barred, 'app/out/page.js', 'pages/a.js'].filter((path) => project.isOffLimits(path))).toEqual(barred)
  })

  it('reads an app that lies in an ignored folder', () => {
    const { project } = load({ '.git/HEAD': '', '.gitignore': 'scratch', 'scratch/pages/a.js': PAGE }, 'scratch')
    expect(project.files).toEqual(['pages/a.js'])
  })

  it('keeps a tracked file that a rule matches', () => {
    const root = folderWith({ '.gitignore': 'build', ...pagesAt('pages/build/a.js', 'pages/build/b.js') })
    execFileSync('git', ['init', '-q'], { cwd: root })
    execFileSync('git', ['add', '-f', 'pages/build/a.js'], { cwd: root })
    expect(loadProject(root).project.sourceFiles).toEqual(['pages/build/a.js'])
  })

  it('reads and writes through no link, and resolves imports through those that stay inside', () => {
    const root = folderWith(pagesAt('web/pages/a.js', 'web/lib/a.js', 'outside/a.js'))
    symlinkSync('../outside', join(root, 'web/out-there'))
    symlinkSync('lib', join(root, 'web/common'))
    symlinkSync('loop', join(root, 'web/loop'))
    symlinkSync('../../outside/a.js', join(root, 'web/pages/linked.js'))
    const { project, findings } = loadProject(join(root, 'web'))
    expect(project.sourceFiles).toEqual(['lib/a.js', 'pages/a.js'])
    expect(project.routes.map(({ pattern }) => pattern)).toEqual(['/a', '/linked'])
    expect(findings).toMatchObject([{ file: 'pages/linked.js', message: expect.stringContaining('symbolic link') }])
    expect(project.resolve('pages/a.js', '../common/a')).toBe('lib/a.js')
    expect(project.isOffLimits('out-there/b.js')).toBe(true)
  })
})

describe('files that cannot be read', () => {
  const DEEP = 50_000
  it.each([
    ['a syntax error', 'const a = 1\n\nconst b = )', 3, /Unexpected token/],
    ['a name declared twice', 'let a\nlet a', 2, /already been declared/],
    ['UTF-16', Buffer.from(`\uFEFF${PAGE}`, 'utf16le'), 1, /UTF-16/],
    ['UTF-16 with no mark', Buffer.from(PAGE, 'utf16le'), 1, /UTF-16/],
    ['over 5 MB', ' '.repeat(5 * 1024 * 1024 + 1), 1, /larger than 5 MB/],
    ['nested brackets', '['.repeat(DEEP) + ']'.repeat(DEEP), 1, /nested too deeply/],
    ['nested tags', '<a>,'.repeat(DEEP) + '</a>'.repeat(DEEP), 1, /nested too deeply/],
    ['nested arrows', `${'a=>'.repeat(DEEP)}1`, 1, /nested too deeply/],
    ['an endless else', `${'if(a)b;else '.repeat(DEEP)}c`, 1, /nested too deeply/],
  ])('names a file with %s, and reads the others', (_, content, line, message) => {
    const { project, findings } = load({ 'pages/bad.js': content, 'pages/good.js': PAGE })
    expect(findings).toEqual([
      { code: 'unreadable-file', file: 'pages/bad.js', line, message: expect.stringMatching(message) },
    ])
    expect(project.sourceFiles).toEqual(['pages/good.js'])
    expect(project.source('pages/bad.js')).toBeUndefined()
    expect(project.routes).toHaveLength(2)
  })
})

describe('settings that cannot be read', () => {
  it.each([
    ['next.config.js', 'module.exports = {\nbasePath: process.env.BASE }', /`basePath`/],
    ['next.config.js', "module.exports = {\n...require('company-config') }", /Part of the config is computed/],
    ['tsconfig.json', '{\n"compilerOptions" {} }', /not valid JSON/],
    ['tsconfig.json', '{\n"extends": "@repo/base" }', /"@repo\/base", which was not found/],
  ])('reports %s holding %j', (file, text, message) => {
    expect(load({ [file]: text, 'pages/a.js': PAGE }).findings).toEqual([
      { code: 'unreadable-config', file, line: 2, message: expect.stringMatching(message) },
    ])
  })
})

describe('encodings', () => {
  it('gives back the bytes that it decoded', () => {
    const bytes = fc.uint8Array({ min: 1, max: 0xfd })
    fc.assert(
      fc.property(bytes, (original) => {
        const { text, encoding } = decode(original)
        expect([...encode(text, encoding)]).toEqual([...original])
      }),
      { seed: 1 },
    )
  })

  it('keeps a byte order mark, a legacy encoding and binary data through changes', () => {
    const legacy = Buffer.from('// caf\xe9\n', 'latin1')
    const image = Buffer.from([0x89, 0, 0xff, 0])
    const { project } = load({ 'pages/a.js': legacy, 'pages/b.js': '\uFEFF// é', 'pages/c.png': image })
    expect(project.text('pages/b.js')).toBe('\uFEFF// é')
    const next = project.with([
      { path: 'app/a.js', from: 'pages/a.js', text: `${project.text('pages/a.js')}1` },
      { path: 'app/c.png', from: 'pages/c.png' },
    ])
    expect(next.files).toEqual(['app/a.js', 'app/c.png', 'pages/b.js'])
    expect(next.encodingOf('app/a.js')).toBe('latin1')
    expect(next.bytes('app/a.js')).toEqual(Buffer.from('// caf\xe9\n1', 'latin1'))
    expect(next.bytes('app/c.png')).toEqual(image)
  })

  it('refuses text that a legacy file cannot hold', () => {
    const { project } = load({ 'pages/a.js': Buffer.from('// \xe9', 'latin1') })
    const next = project.with([{ path: 'pages/a.js', text: '// →' }])
    expect(next.source('pages/a.js')).toBeUndefined()
    expect(next.errorOf('pages/a.js').message).toContain('cannot hold "→"')
  })
})
