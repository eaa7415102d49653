import { expect, test } from 'vitest'
import { folderWith, manifest, run } from './support/command.js'
import { readTree } from './support/trees.js'

const NAV_LINK = `import { useRouter } from 'next/router'

export function Mark({ href }) {
  const { pathname } = useRouter()
  return <i aria-current={pathname === href} />
}
`

const REPOSITORY = {
  'package.json': '{ "workspaces": ["apps/*", "packages/*"] }',
  'apps/web/package.json': '{ "dependencies": { "next": "16.0.0", "@repo/ui": "*" } }',
  'apps/web/pages/index.js': `import { Mark } from '@repo/ui/mark'\nexport default () => <Mark href="/" />\n`,
  'apps/web/components/mark.js': NAV_LINK,
  'packages/ui/package.json':
    '{ "name": "@repo/ui", "exports": { "./*": "./src/*.js" }, "peerDependencies": { "next": "*" } }',
  'packages/ui/src/mark.js': NAV_LINK,
  'packages/maths/package.json': manifest(),
  'packages/maths/index.js': 'export const one = 1\n',
  'libs/aliased/src/mark.js': NAV_LINK,
}

test('the command that the finding names converts the package alone, and then the app moves', () => {
  const dir = folderWith(REPOSITORY)
  expect(run(dir, ['apps/web', '--dry-run']).stderr).toContain('pages-to-app.js packages/ui')
  const { status, stderr } = run(dir, ['packages/ui', '--force'])
  expect(status).toBe(0)
  expect(stderr).not.toContain('old-next')
  const changed = Object.entries(readTree(dir)).filter(([path, text]) => REPOSITORY[path as 'package.json'] !== text)
  expect(changed.map(([path]) => path).filter((path) => !path.startsWith('packages/ui/src/'))).toEqual([])
  expect(run(dir, ['packages/ui', '--check']).status).toBe(0)
  expect(run(dir, ['apps/web', '--dry-run']).stderr).toContain('Routes: 1 moved, 0 stayed')
})

test.each([
  ['libs/aliased', 0],
  ['.', 2],
  ['packages/maths', 2],
  ['apps/web/components', 2],
])('a preview of %s exits %i', (folder, status) => {
  expect(run(folderWith(REPOSITORY), [folder, '--dry-run']).status).toBe(status)
})
