// The fixtures that the properties draw from, and how often. `WIDE=500` draws 500 times from all, with a new seed.
import { join } from 'node:path'
import fc from 'fast-check'
import { listFixtures, optionsOf } from '../support/fixtures.js'
import { readTree } from '../support/trees.js'

// Named, so that a new fixture does not change what the seed draws.
const USUAL = `abort/shared-helpers api-routes/with-pages effect-deps/missing events/effects-that-do-more links/hrefs
  optimistic-links/across-files remount/key-in-app repair/head router/own-pattern routes/data-called
  routes/head-metadata routes/move-some routes/shell-nested-layouts`.split(/\s+/)

const wide = Number(process.env.WIDE)

export const runs = (count: number) =>
  wide ? { numRuns: wide, endOnFailure: true } : { numRuns: count, seed: 1, endOnFailure: true }

export const fixtureName = fc.constantFrom(...(wide ? listFixtures().map(({ name }) => name) : USUAL))

export function sampleOf(name: string) {
  const fixture = listFixtures().find((candidate) => candidate.name === name)!
  return { input: readTree(join(fixture.dir, 'input')), options: optionsOf(fixture) }
}
