import type { Secret } from '../app/secrets.js'
import type { Change, PageResult, Pair, Verification } from '../model.js'
import { changeOf } from './lines.js'

const OWN_WORDS = new Set(['kind', 'verdict', 'message'])

/** The names of the secrets that each side gave away in one place. */
type Exposed = Pair<string[]>

/** Adds a change to each page that gives away a value which the base gave away nowhere. Returns the scripts' change. */
export function reportLeaks(
  pages: { result: PageResult; secrets: Exposed }[],
  scripts: Exposed,
): { names: Set<string>; inScripts: Change[] } {
  const wasPublic = new Set([scripts, ...pages.map(({ secrets }) => secrets)].flatMap(({ before }) => before))
  const names = new Set<string>()
  const leaksIn = ({ after }: Exposed, place: string): Change[] => {
    const leaked = [...new Set(after)].filter((name) => !wasPublic.has(name)).sort()
    for (const name of leaked) names.add(name)
    return changeOf('secret', 'difference', `is now in ${place}`, { before: [], after: leaked })
  }
  for (const { result, secrets } of pages) result.changes.unshift(...leaksIn(secrets, 'the response'))
  return { names, inScripts: leaksIn(scripts, 'the scripts') }
}

/** Puts the name of a leaked variable wherever the result quotes its value, and drops the screenshots that may show it. */
export function redact(verification: Verification, leaked: Secret[]): Verification {
  if (leaked.length === 0) return verification
  // The longest first: a database URL holds the password.
  const secrets = leaked.toSorted((one, other) => other.pattern.source.length - one.pattern.source.length)
  // In any case of letters: a style may have put the value in capitals.
  const mask = (text: string): string =>
    secrets.reduce((rest, { name, pattern }) => rest.replace(new RegExp(pattern, 'gi'), `<value of ${name}>`), text)
  let masked = 0
  function copy(value: unknown): unknown {
    if (typeof value === 'string') {
      if (mask(value) !== value) masked++
      return mask(value)
    }
    if (Array.isArray(value)) return value.map(copy)
    if (typeof value !== 'object' || value === null || Buffer.isBuffer(value)) return value
    // These are our own words, of which `secret` is a common value in development too.
    if ('kind' in value && value.kind === 'secret') return value
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, OWN_WORDS.has(key) ? part : copy(part)]))
  }
  const result = copy(verification) as Verification
  if (masked === 0) return result
  for (const page of result.routes.flatMap(({ pages }) => pages))
    for (const holder of [page, ...page.changes]) delete holder.screenshots
  return { ...result, notes: [...result.notes, 'The screenshots are left out, because a page shows a private value.'] }
}
