import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'

const LONGEST = /browser\/(samples|helpers|verify)\.test|fixture-types|respelling|earlier-run|verify-command/

/** These need no browser, but each takes most fixtures through another check, or starts servers. */
const SLOW = [
  '__tests__/properties/respelling.test.ts',
  '__tests__/{fixture-types,earlier-run-unchanged,survey-fixtures,verify-command,own-tests}.test.ts',
]

// Loading the transforms afresh for each file would take a third of the time.
const WITHOUT_BROWSER = { maxWorkers: '100%', isolate: false, testTimeout: 120_000 }

/** A long file that starts last would run alone, with a core idle. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }: TestSpecification) => Number(!LONGEST.test(moduleId))
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b))
  }
}

export default defineConfig({
  test: {
    sequence: { sequencer: LongestFirst },
    projects: [
      {
        test: {
          ...WITHOUT_BROWSER,
          name: 'unit',
          include: ['__tests__/**/*.test.ts'],
          exclude: ['__tests__/browser/**', ...SLOW],
        },
      },
      { test: { ...WITHOUT_BROWSER, name: 'slow', include: SLOW } },
      {
        // Each file builds Next.js apps and then mostly waits on a browser, so three at a time fill a small machine.
        test: {
          name: 'browser',
          include: ['__tests__/browser/**/*.test.ts'],
          maxWorkers: 3,
          sequence: { groupOrder: 1 },
          testTimeout: 120_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
})
