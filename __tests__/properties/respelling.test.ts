// Every fixture, said in other words, gets the same verdict.
import { isDeepStrictEqual } from 'node:util'
import { expect, test } from 'vitest'
import { listFixtures } from '../support/fixtures.js'
import { migrateFiles, type Files } from '../support/migrate.js'
import { RESPELLINGS, respelt } from './respellings.js'
import { sampleOf } from './samples.js'
import { verdictOf } from './verdict.js'

for (const { name } of listFixtures()) {
  test(name, async () => {
    const { input, options } = sampleOf(name)
    const verdictFor = async (files: Files) => verdictOf(await migrateFiles(files, options))
    const usual = await verdictFor(input)
    // All at once is one run. Each is tried alone only to name the one that fails.
    const together = await verdictFor(Object.values(RESPELLINGS).reduce(respelt, input))
    if (isDeepStrictEqual(together, usual)) return
    for (const [respelling, respell] of Object.entries(RESPELLINGS))
      expect.soft(await verdictFor(respelt(input, respell)), respelling).toEqual(usual)
    expect(together, 'all together').toEqual(usual)
  })
}
