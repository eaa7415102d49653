import type { Viewer } from '../browser/viewer.js'
import type { Checked } from '../check-page.js'
import { shapeOfLine } from '../compare/steps.js'
import type { Clicks, PageResult, Pair } from '../model.js'
import { inPool, TABS_AT_ONCE } from '../system/pool.js'
import type { Finding } from './confirm.js'
import { Hand } from './hand.js'
import type { Target } from './intercept.js'
import { Journey } from './journey.js'
import { planVisits, type Site } from './plan.js'
import { describeStep } from './steps.js'
import { Visitor } from './visit.js'

export interface Setup {
  sides: Pair<Target>
  viewer: Viewer
  site: Site
  limit: number
  onProgress: (text: string) => void
}

/** The lines that differ or vary when a page is only loaded. They are reported once, for that page. */
const knownLines = (pages: PageResult[]): string[] =>
  pages
    .flatMap(({ changes }) => changes)
    .filter(({ kind, verdict }) => /^(browser-)?(title|text|errors)$/.test(kind) && verdict !== 'gain')
    .flatMap(({ before, after }) => [...before, ...after].map(shapeOfLine))

/** Adds each change to its page once, with the first steps that showed it. */
function record(page: PageResult, findings: Finding[]): void {
  const recorded = new Set<string>()
  for (const finding of findings) {
    const steps = finding.steps.map(describeStep)
    for (const change of finding.changes) {
      const key = JSON.stringify(change.verdict === 'difference' ? change : [change.kind, change.message])
      if (!recorded.has(key)) page.changes.push({ ...change, steps, screenshots: finding.screenshots })
      recorded.add(key)
    }
  }
}

/** Uses the controls of the checked pages on both sides, and adds what differs to those pages' results. */
export async function clickThrough(checked: Checked[], setup: Setup): Promise<Clicks> {
  const { sides, viewer, site, limit, onProgress } = setup
  const pages = new Map(checked.map(({ result }) => [result.url, result]))
  const starts = checked.flatMap(({ result: { url, status }, controls }) =>
    controls ? { url, status: status.before, controls } : [],
  )
  const { visits, beyondLimit } = planVisits(starts, site, limit)
  const known = knownLines([...pages.values()])
  const missing = new Set(starts.filter(({ status }) => status === '404').map(({ url }) => url))
  const builds = { before: sides.before.build, after: sides.after.build }

  let [started, steps, outOfReach] = [0, 0, 0]
  await inPool(visits, TABS_AT_ONCE, async (visit) => {
    const mayAct = (url: string): boolean => url !== visit.url && site.mayAct(url)
    const handOn = async (side: Target): Promise<Hand> =>
      Hand.on(await viewer.open(side), side, { mayAct, isAllowed: viewer.isAllowed })
    const begin = async (): Promise<Journey> => {
      const [before, after] = await Promise.all([handOn(sides.before), handOn(sides.after)])
      return new Journey({ before, after })
    }
    const label = `Page ${++started} of ${visits.length}, ${visit.url}`
    const stage = { begin, facts: { builds, missing, known: new Set(known) } }
    const visitor = new Visitor(visit, site, stage, (step) => onProgress(`${label}: ${describeStep(step)}`))
    await visitor.run()
    steps += visitor.stepCount
    outOfReach += visitor.outOfReach
    record(pages.get(visit.url)!, visitor.findings)
  })
  return { pages: visits.length, steps, limit, beyondLimit, outOfReach }
}
