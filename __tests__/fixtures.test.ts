// Each __testfixtures__/<transform>/<case> holds `input`, the changed and new files in `output`, and `summary.txt`.
// UPDATE=1 rewrites the last two for the cases that run: UPDATE=1 npx vitest run fixtures -t abort/
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { writtenHelpers } from '../transforms/shared/helpers/written.js'
import { listFixtures, migrateFixture, optionsOf } from './support/fixtures.js'
import { migrateFiles } from './support/migrate.js'
import { snapshotOf } from './support/snapshot.js'
import { readTree, writeTree } from './support/trees.js'

for (const fixture of listFixtures()) {
  test(fixture.name, async () => {
    const migration = await migrateFixture(fixture)
    const { output, summary } = snapshotOf(migration)

    const outputDir = join(fixture.dir, 'output')
    const summaryFile = join(fixture.dir, 'summary.txt')
    if (process.env.UPDATE === '1') {
      rmSync(outputDir, { recursive: true, force: true })
      writeTree(outputDir, output)
      writeTree(fixture.dir, { 'summary.txt': summary })
    }
    expect(migration.findings.filter(({ code }) => code.startsWith('failed-'))).toEqual([])
    expect(output).toEqual(readTree(outputDir))
    expect(summary).toBe(existsSync(summaryFile) ? readFileSync(summaryFile, 'utf8') : 'a summary.txt: use UPDATE=1')

    const edited = writtenHelpers(migration.after).filter(
      ({ file, isEdited }) => isEdited && !migration.before.has(file.path),
    )
    expect(
      edited.map(({ helper }) => helper),
      'new helpers that do not match their stamps',
    ).toEqual([])

    const second = await migrateFiles(migration.output, optionsOf(fixture))
    expect(second.output, 'a second run').toEqual(migration.output)
    expect(
      second.findings.filter(({ code }) => code.startsWith('failed-')),
      'a second run',
    ).toEqual([])
  })
}
