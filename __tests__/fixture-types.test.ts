import { expect, test } from 'vitest'
import { hasTypeScript, listFixtures, migrateFixture } from './support/fixtures.js'
import { programOf, typeCheck } from './support/type-check.js'
import { newLintFaults } from './support/typed-lint.js'

test('the check knows the types of Next.js, and that two routers make params nullable', () => {
  const page = `import { useParams } from 'next/navigation'\nexport default () => <p>{useParams().id}</p>\n`
  expect(typeCheck({ 'app/page.tsx': page })).toEqual([])
  expect(typeCheck({ 'app/page.tsx': page, 'pages/old.tsx': 'export {}' })).toEqual([
    { place: 'app/page.tsx:2', message: "Object is possibly 'null'." },
  ])
})

for (const fixture of listFixtures().filter(hasTypeScript)) {
  test(fixture.name, async () => {
    const { input, output } = await migrateFixture(fixture)
    const compiled = programOf(output)
    const faults = typeCheck(output, compiled)
    // A fixture may import a package that is not installed here. Its input then has the same error.
    const known = faults.length > 0 ? typeCheck(input).map(({ message }) => message) : []
    expect(faults.filter(({ message }) => !known.includes(message))).toEqual([])
    expect(newLintFaults(input, output, compiled)).toEqual([])
  })
}
