// The inputs of the two `first-release` fixtures are what that release wrote, each with one helper edited since.
import { join } from 'node:path'
import { format } from 'oxfmt'
import { describe, expect, test } from 'vitest'
import { stampIn } from '../lib/project/helper-marks.js'
import { projectFromFiles } from '../lib/project/load.js'
import { templateCode } from '../transforms/shared/helpers/code.js'
import { KNOWN_FAULTS } from '../transforms/shared/helpers/faults.js'
import { renderHelper } from '../transforms/shared/helpers/render.js'
import { helperPath } from '../transforms/shared/helpers/locate.js'
import { allHelpers, hasTemplate, type Helper } from '../transforms/shared/helpers/templates.js'
import { writtenHelper, writtenHelpers } from '../transforms/shared/helpers/written.js'
import { commitAll, folderWith, run } from './support/command.js'
import { migrateFiles, type Files } from './support/migrate.js'
import { PROJECT_ROOT, readTree } from './support/trees.js'
import { typeCheck } from './support/type-check.js'

const inputOf = (language: string) =>
  readTree(join(PROJECT_ROOT, `__testfixtures__/all/first-release-${language}/input`))
const TYPESCRIPT = inputOf('typescript')
const JAVASCRIPT = inputOf('javascript')

const ROUTES = 'src/lib/navigation/routes.ts'
const PROGRESS = 'src/lib/navigation/progress.ts'
const QUERY = 'src/lib/navigation/query.ts'
const API_REQUEST = 'lib/app-router/api-request.js'

/** `abort` has nothing to do in these apps. */
const rerun = (files: Files) => migrateFiles(files, { transforms: ['abort'] })

const filesWith = ({ findings }: Awaited<ReturnType<typeof rerun>>, wanted: string) =>
  findings.filter(({ code }) => code === wanted).map(({ file }) => file)

const editedIn = (files: Files) =>
  writtenHelpers(projectFromFiles(files)).flatMap(({ helper, isEdited }) => (isEdited ? helper : []))

function changed(files: Files, path: string, from: string | RegExp, to: string): Files {
  const text = files[path]!.replace(from, to)
  if (text === files[path]) throw new Error(`${path} has no ${from}`)
  return { ...files, [path]: text }
}

async function reformatted(files: Files): Promise<Files> {
  const style = { printWidth: 40, useTabs: true, semi: true, singleQuote: false, jsxSingleQuote: true } as const
  const more = { arrowParens: 'avoid', trailingComma: 'none', quoteProps: 'consistent', endOfLine: 'crlf' } as const
  const entries = Object.entries(files).map(async ([path, text]) => {
    if (!/\.[jt]sx?$/.test(path)) return [path, text]
    return [path, (await format(path, text, { ...style, ...more, sortImports: { order: 'desc' } })).code]
  })
  return Object.fromEntries(await Promise.all(entries))
}

/** The app as if a run had written the helper from a template that read otherwise. */
function withOlderTemplate(files: Files, helper: Helper, version = '0.0.9'): Files {
  const path = helperPath(projectFromFiles(files), helper)
  const { text, fingerprint } = renderHelper(projectFromFiles(files), helper)
  const older = { ...files, [path]: `${text}\nexport const OLD = true\n` }
  const stamp = `${version} ${writtenHelper(projectFromFiles(older), helper)!.fingerprint}`
  return changed(older, path, new RegExp(`\\S+ ${fingerprint}`), stamp)
}

const without = (files: Files, path: string): Files =>
  Object.fromEntries(Object.entries(files).filter(([other]) => other !== path))

test.each([
  ['TypeScript', TYPESCRIPT, 'navigation/progress'],
  ['JavaScript', JAVASCRIPT, 'app-router/api-request'],
])(
  'an app of the first release in %s has one edited helper, however it is formatted',
  async (_title, files, edited) => {
    expect(editedIn(files)).toEqual([edited])
    expect(editedIn(await reformatted(files))).toEqual([edited])
  },
)

describe('helpers of the first release that still have templates', () => {
  test('lose every known fault, but for the edited one, which is kept and named', async () => {
    const migration = await rerun(JAVASCRIPT)
    expect(migration.output[API_REQUEST]).toBe(JAVASCRIPT[API_REQUEST])
    expect(filesWith(migration, 'helper-fault')).toEqual([API_REQUEST])
    expect(editedIn(migration.output)).toEqual(['app-router/api-request'])
    expect((await rerun(migration.output)).files).toEqual([])
  })

  test('are all current once the edited one is deleted', async () => {
    const migration = await rerun(without(JAVASCRIPT, API_REQUEST))
    expect(stampIn(migration.output[API_REQUEST]!)).toBeDefined()
    expect(filesWith(migration, 'helper-fault')).toEqual([])
  })
})

/** The same app with none of its helpers edited, and after a run. */
const UNEDITED = without(TYPESCRIPT, PROGRESS)
const CURRENT = (await rerun(UNEDITED)).output

describe('the navigation helpers of the first release', () => {
  test('are replaced as a set, and Back still loads new data', async () => {
    expect(writtenHelpers(projectFromFiles(CURRENT)).filter(({ stamp }) => !stamp)).toEqual([])
    expect(CURRENT['src/app/layout.tsx']).toContain('<RefreshOnBack />')
    expect(typeCheck(CURRENT)).toEqual([])
    expect(await rerun(CURRENT)).toMatchObject({ files: [], findings: [] })
  })

  test('hand their optional catch-all routes to the code that asks for the pattern', async () => {
    const code =
      "import { useRoutePattern } from './lib/navigation/route'\nexport const useIt = () => useRoutePattern()\n"
    const files = changed({ ...UNEDITED, 'src/a.ts': code }, ROUTES, "['/trees/[id]']", "['/help/[[...topic]]']")
    expect((await rerun(files)).output['src/a.ts']).toContain("useRoutePattern(['/help/[[...topic]]'])")
  })

  test.each([
    ['one is edited', TYPESCRIPT],
    ['a route has a late query', changed(UNEDITED, ROUTES, /(?<=LATE_QUERY_ROUTES: string\[\] = \[)/, "'/trees/[id]'")],
    ['the app imports one that is gone', { ...UNEDITED, 'src/a.ts': "export * from './lib/navigation/routes'\n" }],
  ])('all stay, with their faults named, if %s', async (_title, files) => {
    const migration = await rerun(files)
    expect(migration.files).toEqual([])
    expect(filesWith(migration, 'helper-fault')).toContain(QUERY)
  })
})

test.each(KNOWN_FAULTS)('the fault of $helper is in the first release, and not in its template', ({ helper, find }) => {
  const [old] = [TYPESCRIPT, JAVASCRIPT].flatMap((files) => writtenHelper(projectFromFiles(files), helper) ?? [])
  expect(find(old!.file)).toBeDefined()
  expect(hasTemplate(helper) ? find(templateCode(helper)) : undefined).toBeUndefined()
})

test.each([
  ['TypeScript', { 'tsconfig.json': '{}', 'pages/index.tsx': '' }],
  ['JavaScript', { 'pages/index.js': '' }],
])('every helper in %s matches its stamp after another formatter', async (_language, app) => {
  const project = projectFromFiles(app)
  const helpers = allHelpers().map((helper) => [helperPath(project, helper), renderHelper(project, helper).text])
  const files = await reformatted({ ...app, ...Object.fromEntries(helpers) })
  expect(writtenHelpers(projectFromFiles(files))).toHaveLength(helpers.length)
  expect(editedIn(files)).toEqual([])
})

test.each([
  ['an added comment', 'export function', '// Ask Ada first.\nexport function'],
  ['another operator', ' ?? ', ' || '],
  ['another key', 'Array.isArray', 'Array.from'],
  ['a space in a string', "'next/navigation'", "'next/navigation '"],
  ["an import from the app's own code", "'./params'", "'../../app/app'"],
  ['a removed marker', /\/\/ Written by.*\n/, ''],
])('%s is an edit, with a stamp or without', async (_title, from, to) => {
  expect(editedIn(changed(UNEDITED, QUERY, from, to))).toEqual(['navigation/query'])
  const files = changed(withOlderTemplate(CURRENT, 'navigation/query'), QUERY, from, to)
  const migration = await rerun(files)
  expect(migration.output[QUERY]).toBe(files[QUERY])
  expect(migration.findings.map(({ file }) => file)).not.toContain(QUERY)
})

test('a stamped helper is replaced when its template changes, unless a later version wrote it', async () => {
  expect((await rerun(withOlderTemplate(CURRENT, 'navigation/query'))).output[QUERY]).not.toContain('OLD')
  expect((await rerun(withOlderTemplate(CURRENT, 'navigation/query', '99.0.0'))).output[QUERY]).toContain('OLD')
})

test('a replacement keeps the JSX pragma that a run added', async () => {
  const path = 'src/lib/navigation/compat-router.tsx'
  const { output } = await rerun(changed(UNEDITED, path, /^/, '/** @jsxImportSource react */\n'))
  expect(output[path]).toMatch(/^\/\*\* @jsxImportSource react \*\/\n\/\/ Written by.*Stamp/)
})

test('a helper stays if the app imports a name that its new template lacks', async () => {
  const files = {
    ...withOlderTemplate(CURRENT, 'navigation/query'),
    'src/old.ts': `export { OLD } from './lib/navigation/query'\n`,
  }
  const migration = await rerun(files)
  expect(migration.output[QUERY]).toBe(files[QUERY])
  expect(filesWith(migration, 'failed-check')).toEqual([])
})

test('settings are carried over as the user wrote them', async () => {
  const path = 'src/lib/navigation/base-path.ts'
  const files = changed(
    withOlderTemplate(CURRENT, 'navigation/base-path'),
    path,
    "'/orchard'",
    "(process.env.PREFIX ?? '')",
  )
  const { output } = await rerun(files)
  expect(output[path]).not.toContain('OLD')
  expect(output[path]).toContain("process.env.PREFIX ?? ''")
})

test('a moved folder is updated where it is, in its style, and gains what it now needs', async () => {
  const moved = Object.entries(JAVASCRIPT).map(([path, text]) =>
    [path, text.replaceAll('\n', '\r\n')].map((part) => part.replaceAll('lib/app-router/', 'vendor/next/')),
  )
  const { output } = await rerun(Object.fromEntries(moved))
  const context = output['vendor/next/server-side-props.js']!
  expect(context).toMatch(/^\/\* eslint-disable \*\/\r\n\/\/ Written by/)
  expect(context).toContain('\r\n    const cookies = {};')
  expect(editedIn(output)).toEqual(['app-router/api-request'])
})

test('the advice for an edited helper ends the finding, and the next run writes what it imports', async () => {
  const body = /(?<=function readCookies\(request\) \{\n)[^]*?(?=\n\})/
  let files = changed(JAVASCRIPT, API_REQUEST, body, '    return parseCookies(request.headers.get("cookie"));')
  files = changed(
    files,
    API_REQUEST,
    'import { parse }',
    'import { parseCookies } from "./parse-cookies";\nimport { parse }',
  )
  // Its replacement would bring `parse-cookies` along.
  files = changed(files, 'lib/app-router/request-context.js', 'import', '// Mine.\nimport')
  const migration = await rerun(files)
  expect(filesWith(migration, 'helper-fault')).toEqual(['lib/app-router/request-context.js'])
  expect(migration.output).toHaveProperty(['lib/app-router/parse-cookies.js'])
})

test('--check fails until the helpers are updated, and the edited one is named each time', () => {
  const dir = commitAll(folderWith(JAVASCRIPT))
  expect(run(dir, ['--check']).status).toBe(1)
  expect(run(dir, []).status).toBe(0)
  const { status, stderr } = run(dir, ['--check'])
  expect(status).toBe(0)
  expect(stderr).toMatch(/helper-fault[^]*api-request\.js:\d+ +One long Cookie header/)
})
