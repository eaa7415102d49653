import { expect, test } from 'vitest'
import { allHelpers } from '../transforms/shared/helpers/templates.js'
import { migrateFiles } from './support/migrate.js'
import { programOf, typeCheck } from './support/type-check.js'
import { newLintFaults, typedLint } from './support/typed-lint.js'

const MANIFEST = JSON.stringify({ dependencies: { next: '^16.0.0', '@types/react-dom': '^19.0.0' } })
const PAGE = 'export default function Page() {\n  return null\n}\n'

test('the linter knows the types of Next.js', () => {
  const code =
    "import { useRouter } from 'next/navigation'\ndeclare const router: ReturnType<typeof useRouter>; export const { back } = router\n"
  expect(typedLint({ 'a.ts': code })).toEqual([{ path: 'a.ts', line: 2, rule: '@typescript-eslint/unbound-method' }])
})

test.each([
  ['with no routes', {}],
  ['under both routers', { 'pages/old.tsx': PAGE, 'app/page.tsx': PAGE }],
  ['under app/ alone', { 'app/page.tsx': PAGE }],
])('every helper passes the type-checked presets in an app %s', async (_title, pages) => {
  const app = { 'package.json': MANIFEST, 'tsconfig.json': '{}', ...pages }
  const uses = allHelpers().map((helper, position) => `export * as h${position} from './lib/${helper}'\n`)
  const { output: files } = await migrateFiles({ ...app, 'index.ts': uses.join('') }, { transforms: ['abort'] })
  const compiled = programOf(files)
  expect(typeCheck(files, compiled).filter(({ message }) => !/^Cannot find module '[^.]/.test(message))).toEqual([])
  expect(newLintFaults(app, files, compiled)).toEqual([])
})
