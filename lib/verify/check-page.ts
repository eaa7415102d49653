import { setTimeout as sleep } from 'node:timers/promises'
import type { Side } from './app/side.js'
import type { Viewer } from './browser/viewer.js'
import type { Control } from './click/steps.js'
import { MAX_TRIES, mayComeFromBuild, triesFor } from './compare/noise.js'
import { compareServed } from './compare/served.js'
import { compareShown } from './compare/shown.js'
import { request, type Headers } from './crawl/request.js'
import { outcomeOf, type Change, type PageResult, type Pair, type Served, type Shown } from './model.js'

export interface Check {
  /** With two builds of the base, requests go to each in turn. */
  sides: { before: Side[]; after: Side }
  headers: Headers
  viewer?: Viewer
}

export interface Checked {
  result: PageResult
  /** The URLs that the page leads to. */
  targets: string[]
  /** Whether a second build of the base could explain a difference. */
  isDoubtful: boolean
  /** The names of the private variables whose values each side sent. */
  secrets: Pair<string[]>
  /** Those of the base, if the browser stayed on this URL on both sides. */
  controls?: Control[]
}

// A difference must hold up over more samples: a page that picks one of two texts looks steady in half of all pairs.
const REQUESTS = { least: 2, most: 10 }
const VIEWS = { least: 1, most: MAX_TRIES }
const PAUSE = 130

const differs = (changes: Change[]): boolean => outcomeOf(changes) === 'different'

/** Takes samples of both sides at the same moments, for as long as they seem to differ. */
async function sample<Sample>(
  { before, after }: Check['sides'],
  rounds: { least: number; most: number },
  take: (side: Side) => Promise<Sample>,
  isSettled: (samples: Pair<Sample[]>) => boolean,
): Promise<Pair<Sample[]>> {
  const samples: Pair<Sample[]> = { before: [], after: [] }
  for (let round = 0; round < rounds.most; round++) {
    if (round >= Math.max(rounds.least, before.length)) {
      if (isSettled(samples)) break
      // Over all rounds a second passes, and a clock on the page moves.
      await sleep(PAUSE)
    }
    const [old, now] = await Promise.all([take(before[round % before.length]!), take(after)])
    samples.before.push(old)
    samples.after.push(now)
  }
  return samples
}

function varyingLines({ before, after }: Pair<Served[]>): Set<string> {
  const varying = [before, after].flatMap((side) => {
    const samples = side.map(({ text, title }) => new Set([...text, ...title]))
    return samples.flatMap((lines) => [...lines].filter((line) => !samples.every((other) => other.has(line))))
  })
  return new Set(varying)
}

/** A server that fails has no page to compare, only each router's own way of saying so. */
const isPage = ([first]: Served[]): boolean => first!.type[0] === 'text/html' && Number(first!.status[0]) < 500

/** What the served HTML has shown need not be said again of the browser. */
const repeats = (change: Change, earlier: Change[]): boolean =>
  earlier.some(
    ({ kind, verdict, before, after }) =>
      change.kind === `browser-${kind}` &&
      change.verdict === verdict &&
      (verdict !== 'difference' || String([before, after]) === String([change.before, change.after])),
  )

export async function checkPage(url: string, { sides, headers, viewer }: Check): Promise<Checked> {
  const isTimedOut = ({ before, after }: Pair<Served[]>): boolean =>
    [before, after].some((side) => side.every(({ status }) => !Number(status[0])))
  const served = await sample(
    sides,
    REQUESTS,
    (side) => request(side, url, headers),
    (samples) => isTimedOut(samples) || !differs(compareServed(samples, url)),
  )

  let shown: Pair<Shown[]> | undefined
  let seen: ReturnType<typeof compareShown> = { changes: [] }
  if (viewer && isPage(served.before) && isPage(served.after)) {
    const compare = (samples: Pair<Shown[]>): typeof seen => compareShown(samples, varyingLines(served))
    shown = await sample(
      sides,
      VIEWS,
      (side) => viewer.view(side, url),
      (samples) => {
        const { changes } = compare(samples)
        return !differs(changes) || samples.after.length >= triesFor([...compareServed(served, url), ...changes])
      },
    )
    seen = compare(shown)
  }

  const hydrated = differs(seen.changes) ? undefined : shown?.before[0]!['browser-text']
  const changes = compareServed(served, url, hydrated)
  if (!changes.some(({ kind, verdict }) => kind === 'status' && verdict === 'difference'))
    changes.push(...seen.changes.filter((change) => !repeats(change, changes)))

  const [old, now] = [served.before[0]!, served.after[0]!]
  const [before, after] = [shown?.before[0]!.screenshot, shown?.after[0]!.screenshot]
  const secretsOf = (side: Served[]): string[] => side.flatMap(({ secrets = [] }) => secrets)
  const pathOf = (address: string): string => address.replace(/[?#].*/, '')
  const staysHere = ([first]: Shown[]): boolean => pathOf(first!['browser-url'][0]!) === pathOf(url)
  const isAlike = shown && old.status[0] === now.status[0] && staysHere(shown.before) && staysHere(shown.after)
  return {
    secrets: { before: secretsOf(served.before), after: secretsOf(served.after) },
    controls: isAlike ? shown?.before[0]!.controls : undefined,
    result: {
      url,
      status: { before: old.status[0]!, after: now.status[0]! },
      changes,
      screenshots: before && after && { before, after, diff: seen.diff },
    },
    targets: [old, now, shown?.before[0], shown?.after[0]].flatMap((one) => one?.targets ?? []),
    isDoubtful: changes.some((change) => mayComeFromBuild(change, old.form === 'static-props')),
  }
}
