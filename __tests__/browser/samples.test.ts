// The original app is the oracle: after each stage of migration, every journey must see what it saw before.
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchBrowser, PROJECT_ROOT, serveApp } from './harness.js'
import { recipes } from './journeys/recipes.js'
import { trails } from './journeys/trails.js'
import { filesOnPagesRouter, migrate, STAGES } from './sample-stages.js'
import { observe } from './sample-visit.js'

const BUILD_TIMEOUT = 300_000

let browser
beforeAll(async () => {
  browser = await launchBrowser()
}, BUILD_TIMEOUT)
afterAll(() => browser?.close())

for (const sample of [recipes, trails]) describe(sample.name, { timeout: 60_000 }, () => defineTests(sample))

function defineTests(sample) {
  const source = join(PROJECT_ROOT, '__testfixtures__/apps', sample.name)

  let original
  beforeAll(async () => {
    original = await serveApp(source)
  }, BUILD_TIMEOUT)
  afterAll(() => original?.stop())

  const seen = new Map()
  async function lookAtOriginal(journey) {
    seen.set(journey, await observe(browser, original.origin, sample, journey))
    return seen.get(journey)
  }

  describe('as written', () => {
    test('imports next/router', async () => {
      expect(await filesOnPagesRouter(source)).not.toEqual([])
    })

    for (const journey of sample.journeys) {
      test(journey.name, async () => {
        expect(await lookAtOriginal(journey)).toMatchObject({ ...journey.shows, errors: [] })
      })
    }
  })

  for (const stage of STAGES.filter((candidate) => candidate.sample === sample.name)) {
    describe(stage.name, () => {
      let migrated
      beforeAll(async () => {
        migrated = await serveApp(source, (dir) => migrate(dir, ...stage.runs), stage)
      }, BUILD_TIMEOUT)
      afterAll(() => migrated?.stop())

      test('no longer imports next/router', async () => {
        expect(await filesOnPagesRouter(migrated.dir)).toEqual([])
      })

      for (const journey of sample.journeys.filter(({ crossesRoutes }) => !(crossesRoutes && stage.halfMoved))) {
        test(journey.name, async () => {
          const expected = { ...(seen.get(journey) ?? (await lookAtOriginal(journey))), ...journey.fixed }
          expect(await observe(browser, migrated.origin, sample, journey)).toEqual(expected)
        })
      }
    })
  }
}
