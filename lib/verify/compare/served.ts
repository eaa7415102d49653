import { NO_ANSWER } from '../crawl/request.js'
import type { Change, Pair, Served, ServedAspect } from '../model.js'
import { compareCacheControl, compareCookies } from './headers.js'
import { changeOf, hunksOf, joined, NO_LINES, type Lines } from './lines.js'
import { compareMeta } from './meta.js'
import { steady } from './noise.js'
import { isContentForShell, isUnfilledLink, type ShellFacts } from './shell.js'

const SHELL_GAIN = 'has content in place of a loading shell'

export const differenceOf = (kind: Change['kind'], lines: Lines): Change[] =>
  changeOf(kind, 'difference', 'differs', joined(hunksOf(lines)))

export function compareTitles(kind: Change['kind'], lines: Lines): Change[] {
  return lines.before.length === 0
    ? changeOf(kind, 'gain', 'is there where there was none', lines)
    : differenceOf(kind, lines)
}

function compareContent(kind: ServedAspect, lines: Lines, isGain: (hunk: Lines) => boolean): Change[] {
  const hunks = hunksOf(lines)
  const gains = hunks.filter(isGain)
  // A loading message that goes with nothing in its place is a loss.
  const accepted = gains.some(({ after }) => after.length > 0) ? gains : []
  return [
    ...changeOf(kind, 'difference', 'differs', joined(hunks.filter((hunk) => !accepted.includes(hunk)))),
    ...changeOf(kind, 'gain', SHELL_GAIN, joined(accepted)),
  ]
}

function compareDocuments(
  read: (kind: ServedAspect) => Lines,
  { before: old, after: now }: Pair<Served>,
  shell: ShellFacts,
): Change[] {
  const wasWaiting = old.text.length === 0 || old.spinners! > now.spinners!
  const isFilled = (hunk: Lines): boolean => (wasWaiting && hunk.before.length === 0) || isContentForShell(hunk, shell)
  const isHeadFilled = (hunk: Lines): boolean => isContentForShell(hunk, { ...shell, hydrated: undefined })
  const text = compareContent('text', read('text'), isFilled)
  const hasFilled = shell.isShell || text.some(({ verdict }) => verdict === 'gain')
  const hasFilledLinks = ({ before, after }: Lines): boolean =>
    shell.isShell ? before.every((link) => isUnfilledLink(link, after)) : hasFilled && before.length === 0
  const title = read('title')
  return [
    ...(title.before.length === 0 ? compareTitles('title', title) : compareContent('title', title, isHeadFilled)),
    ...compareMeta(read('meta'), old.status[0]!, shell),
    ...compareContent('canonical', read('canonical'), (hunk) => shell.isShell && hasFilledLinks(hunk)),
    ...text,
    ...compareContent('links', read('links'), hasFilledLinks),
  ]
}

const noticeOf = (kind: Change['kind'], message: string): Change => ({ kind, verdict: 'notice', message, ...NO_LINES })

/** Compares the answers of both sides to several requests for one URL. */
export function compareServed(all: Pair<Served[]>, url: string, hydrated?: string[]): Change[] {
  const statuses = { before: all.before.map(({ status }) => status), after: all.after.map(({ status }) => status) }
  const status = statuses.before.flat().find((code) => statuses.after.flat().includes(code))
  if (status === undefined) {
    const describe = ([first]: Served[]): string[] => [[...first!.status, ...first!.redirect].join(' → ')]
    // All else follows from this.
    return differenceOf('status', { before: describe(all.before), after: describe(all.after) })
  }

  const [before, after] = [all.before, all.after].map((side) => side.filter((one) => one.status[0] === status))
  const [old, now] = [before![0]!, after![0]!]
  const changes = steady('status', statuses).unstable
  const read = (kind: ServedAspect): Lines => {
    const { lines, unstable } = steady(kind, {
      before: before!.map((one) => one[kind]),
      after: after!.map((one) => one[kind]),
    })
    changes.push(...unstable)
    return lines
  }
  if (status === NO_ANSWER) return [noticeOf('status', 'is unknown: neither side answers')]
  if (Number(status) >= 500)
    changes.push(noticeOf('status', `is ${status} on both sides, so the page itself was not seen`))
  else {
    // The first answer for a path that was not prerendered is cached in another way than the rest.
    const cacheControl = { before: before!.at(-1)!['cache-control'], after: after!.at(-1)!['cache-control'] }
    const cookies = compareCookies('set-cookie', read('set-cookie'))
    changes.push(...compareCacheControl(cacheControl, status), ...cookies)
  }
  if (Number(status) >= 400 && now.form === 'client-error' && old.form !== 'client-error')
    return [...changes, noticeOf('text', 'of the error page is now rendered in the browser')]

  const envelope = [...differenceOf('redirect', read('redirect')), ...differenceOf('type', read('type'))]
  if (envelope.length > 0) return [...envelope, ...changes]
  if (old.type[0] !== 'text/html') return [...differenceOf('text', read('text')), ...changes]
  if (all.before.some(({ form }) => form === 'fallback') && !all.after.some(({ form }) => form === 'fallback'))
    changes.push({ kind: 'text', verdict: 'gain', message: SHELL_GAIN, ...NO_LINES })
  const isShell = old.form === 'shell' && now.form !== 'shell'
  return [...compareDocuments(read, { before: old, after: now }, { isShell, url, hydrated }), ...changes]
}
