import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { IF_ACCEPTED } from '../lib/findings/acceptance.js'
import { folderWith, manifest, run } from './support/command.js'
import { listFixtures, migrateFixture, optionsOf } from './support/fixtures.js'
import { migrateFiles } from './support/migrate.js'
import { readTree } from './support/trees.js'

const MASK = `import Link from 'next/link'
export default () => <Link href="/?photo=1" as="/photos/1" />
`
const APP = {
  'package.json': manifest(),
  'pages/index.js': MASK,
  'pages/photos/[id].js': 'export default () => null\n',
}

test('the routes move, and each place is listed with what changes', () => {
  const dir = folderWith(APP)
  expect(run(dir, ['--dry-run']).stderr).toContain('Or pass `--accept masked-url`.')
  const { status, stdout, stderr } = run(dir, ['--force', '--json', '--accept', 'masked-url', '--report', 'plan.md'])
  expect(status).toBe(0)
  expect(JSON.parse(stdout).findings).toContainEqual(
    expect.objectContaining({
      code: 'masked-url',
      file: 'app/page.js',
      blocks: false,
      accepted: IF_ACCEPTED['masked-url'],
    }),
  )
  expect(stderr).toMatch(/Routes: 2 moved, 0 stayed[^]*\nAccepted\n +masked-url \(1\)[^]*What changes: /)
  expect(readTree(dir)['plan.md']).toMatch(/## Accepted[^]*\*\*What changes:\*\*/)
})

test.each([
  ['writes-response', 'it protects a secret, a session or a guard'],
  ['static-export', 'would not build'],
  ['cache-control', 'it holds nothing back'],
  ['masked-uri', 'Did you mean "masked-url"?'],
])('--accept %s is refused, with the reason', (code, reason) => {
  const dir = folderWith(APP)
  expect(run(dir, ['--force', '--accept', code])).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) })
  expect(readTree(dir)).toEqual(APP)
})

const mentions = (code: string) =>
  listFixtures().filter(({ dir }) => readFileSync(join(dir, 'summary.txt'), 'utf8').includes(`finding ${code} `))

test.each(Object.keys(IF_ACCEPTED))('%s frees the routes that nothing else holds, and no others', async (code) => {
  let freed = 0
  for (const fixture of mentions(code).slice(0, 3)) {
    const { input, routes: before } = await migrateFixture(fixture)
    const options = { ...optionsOf(fixture), accept: [code] }
    const { routes, findings, output } = await migrateFiles(input, options)
    expect(findings.filter((finding) => finding.code.startsWith('failed-'))).toEqual([])
    for (const { route, reasons } of before.filter((outcome) => outcome.reasons.includes(code))) {
      const { status } = routes.find((outcome) => outcome.route === route)!
      const places = findings.filter((finding) => finding.code === code && finding.routes?.includes(route))
      if (status === 'stayed') continue
      freed++
      expect(reasons).toEqual([code])
      expect(places.map(({ isAccepted }) => isAccepted)).toContain(true)
    }
    expect((await migrateFiles(output, options)).files).toEqual([])
  }
  expect(freed).toBeGreaterThan(0)
})

test("React 19 cannot be accepted for the app's own code", async () => {
  const page = "import { findDOMNode } from 'react-dom'\nexport default () => <p ref={(node) => findDOMNode(node)} />\n"
  const files = {
    'package.json': '{ "dependencies": { "next": "15.5.0", "react": "18.2.0" } }',
    'pages/index.js': page,
  }
  const { routes, findings } = await migrateFiles(files, { accept: ['react-19'] })
  expect(routes).toMatchObject([{ status: 'stayed' }])
  expect(findings[0]!.message).toContain('This place cannot be accepted')
})
