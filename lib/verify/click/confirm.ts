import { triesFor } from '../compare/noise.js'
import { compareStep, isParamChange, type StepFacts } from '../compare/steps.js'
import { outcomeOf, type Change, type Observed, type Pair } from '../model.js'
import type { Journey } from './journey.js'
import type { Step } from './steps.js'

export interface Finding {
  steps: Step[]
  changes: Change[]
  screenshots?: Pair<Buffer>
}

export interface Stage {
  begin: () => Promise<Journey>
  facts: StepFacts
}

export const differs = (changes: Change[]): boolean => outcomeOf(changes) === 'different'

/** Takes the steps in fresh tabs. Undefined if the base no longer has one of their controls. */
async function replay(
  steps: Step[],
  { begin, facts }: Stage,
): Promise<{ seen: Pair<Observed>; screenshots?: Pair<Buffer> } | undefined> {
  const journey = await begin()
  try {
    for (const step of steps.slice(0, -1)) if (!(await journey.take(step))) return undefined
    const last = steps.at(-1)!
    const agree = (seen: Pair<Observed>): boolean => !differs(compareStep([seen], last, facts))
    const seen = await journey.take(last, agree)
    return seen && { seen, screenshots: agree(seen) ? undefined : await journey.screenshots() }
  } finally {
    await journey.close()
  }
}

/** Takes the steps again for as long as the sides seem to differ. */
async function retry(steps: Step[], earlier: Pair<Observed>[], stage: Stage): Promise<Finding> {
  const tries = [...earlier]
  let finding: Finding
  do {
    const again = await replay(steps, stage)
    if (!again) {
      const message = 'is not always there, so what follows is not compared'
      return { steps, changes: [{ kind: 'click-control', verdict: 'unstable', message, before: [], after: [] }] }
    }
    tries.push(again.seen)
    finding = { steps, changes: compareStep(tries, steps.at(-1)!, stage.facts), screenshots: again.screenshots }
  } while (tries.length < triesFor(finding.changes) && differs(finding.changes))
  return finding
}

/**
 * Finds out whether a difference after `all` holds up. `fewest` are the steps of the last control alone,
 * which are reported if they are enough to show it.
 */
export async function confirm(
  seen: Pair<Observed>,
  { all, fewest }: Record<'all' | 'fewest', Step[]>,
  stage: Stage,
): Promise<Finding> {
  if (isParamChange(seen.after, stage.facts)) {
    const opened = await replay([{ action: 'open', url: seen.after['click-url'][0]! }], stage)
    stage = { ...stage, facts: { ...stage.facts, mountedAnew: opened?.seen.before } }
  }
  const short = fewest.length < all.length ? await retry(fewest, [], stage) : undefined
  const isExplained = (changes: Change[]): boolean =>
    compareStep([seen], all.at(-1)!, stage.facts).every(
      ({ kind, verdict }) =>
        verdict !== 'difference' || changes.some((other) => other.kind === kind && other.verdict === 'unstable'),
    )
  return short && (differs(short.changes) || isExplained(short.changes)) ? short : retry(all, [seen], stage)
}
