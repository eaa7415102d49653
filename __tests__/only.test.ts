import { join } from 'node:path'
import { expect, test } from 'vitest'
import { migrateFiles } from './support/migrate.js'
import { PROJECT_ROOT, readTree } from './support/trees.js'

test('--only edits no file that its routes do not run, and a later run converts the rest', async () => {
  const input = readTree(join(PROJECT_ROOT, '__testfixtures__/apps/recipes'))
  input['src/pages/spare.jsx'] = 'export default function Spare() {\n  return <p>Spare</p>\n}\n'
  const changedPages = ({ files, before }: Awaited<ReturnType<typeof migrateFiles>>) =>
    before.routes.filter(({ kind, file }) => kind === 'page' && files.some(({ path }) => path === file))
  const first = await migrateFiles(input, { routes: ['/spare'], editsOnlyChosen: true })
  expect(first.routes.filter(({ status }) => status === 'moved').map(({ route }) => route)).toEqual(['/spare'])
  expect(changedPages(first)).toEqual([])
  expect(changedPages(await migrateFiles(input, { routes: ['/spare'] }))).not.toEqual([])
  const [rest, whole] = [await migrateFiles(first.output), await migrateFiles(input)]
  expect(rest.after.routes.map(({ file }) => file)).toEqual(whole.after.routes.map(({ file }) => file))
})
