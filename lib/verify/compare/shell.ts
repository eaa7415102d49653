import { UNFILLED } from '../crawl/frontier.js'
import { wordsOf, type Lines } from './lines.js'

export interface ShellFacts {
  /** The page was rendered before its params or its search were known, and no longer is. */
  isShell: boolean
  url: string
  /** What the old version shows after hydration, if a browser has seen it. */
  hydrated?: string[]
}

const WAITING = /\b(loading|fetching|please wait|one moment|cargando|carregando|chargement|laden|lädt|caricamento)\b/i
const HOLE = /\b(undefined|null|NaN)\b|\[[\w.]+\]/g

const isWaiting = (line: string): boolean =>
  line.length <= 60 && (WAITING.test(line) || /^(\S+ ){0,2}\S*(…|\.\.\.)$/.test(line))

const tokensOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? []

/** `Book 7 of 9` fills in `Book of 9` and `Book undefined of 9`. */
function fillsIn(line: string, added: string[]): boolean {
  const tokens = tokensOf(added.join(' ')).values()
  return tokensOf(line.replace(HOLE, ' ')).every((wanted) => {
    for (const token of tokens) if (token === wanted) return true
    return false
  })
}

function namesUrl(added: string[], url: string): boolean {
  const { pathname, searchParams } = new URL(url, 'http://host')
  const last = new URLSearchParams(`last=${pathname.split('/').findLast(Boolean) ?? ''}`).get('last')!
  const text = ` ${tokensOf(added.join(' ')).join(' ')} `
  return [last, ...searchParams.values()].some((value) => value && text.includes(` ${tokensOf(value).join(' ')} `))
}

/** Whether the new lines of a hunk are content in the place of a loading state. */
export function isContentForShell({ before, after }: Lines, { isShell, url, hydrated }: ShellFacts): boolean {
  if (after.length === 0 || after.every(isWaiting)) return before.length > 0 && isShell && before.every(isWaiting)
  if (hydrated) {
    const shown = hydrated.join(' ').toLowerCase()
    const isShown = (line: string): boolean => shown.includes(line.toLowerCase())
    const isEarlier = after.every(isShown) && !before.some((line) => isShown(line) && !fillsIn(line, after))
    if (isEarlier) return true
  }
  if (before.length > 0 && before.every(isWaiting)) return true
  if (!isShell) return false
  const rest = before.filter((line) => !isWaiting(line) && !fillsIn(line, after))
  if (rest.length === 0) return true
  if (before.some(isWaiting)) return false
  // A placeholder in any language is short, and what replaces it is longer or comes from the URL.
  const length = wordsOf(rest).length
  return length <= 5 && (wordsOf(after).length >= 3 * length + 2 || namesUrl(after, url))
}

/** Whether a link of a shell was waiting for a param: `/books/undefined/edit`, `/books//edit` or `?from=`. */
export const isUnfilledLink = (link: string, added: string[]): boolean =>
  UNFILLED.test(link) || added.some((other) => other !== link && fillsIn(link, [other]))
