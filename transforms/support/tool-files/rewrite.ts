// Updates one file of a tool as text, so that its format and its comments stay.
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Mention, Span } from './mentions.js'
import type { Moves } from './patterns.js'

export interface ToolFile {
  path: string
  text: string
  /** The way from the folder that its paths start at to the app: '' or 'apps/web/'. */
  prefix: string
}

export interface Replacement extends Span {
  text: string
}

export interface Outcome {
  replacements: Replacement[]
  findings: Finding[]
}

export const noticeAt = ({ path, text }: ToolFile, offset: number, message: string): Finding => ({
  code: 'names-pages-folder',
  file: path,
  line: text.slice(0, offset).split('\n').length,
  message,
})

export const withReplacements = (text: string, replacements: Replacement[]): string =>
  replacements
    .toSorted((a, b) => b.start - a.start)
    .reduce((result, { start, end, text: part }) => result.slice(0, start) + part + result.slice(end), text)

/** A host's settings for a function, such as `maxDuration`, must name only files that are functions. */
const isFunctionFile = (path: string): boolean => /\/(page|route)\.[^/]+$/.test(path)

export function updateMentions(file: ToolFile, mentions: Mention[], moves: Moves): Outcome {
  const { text, prefix } = file
  const outcome: Outcome = { replacements: [], findings: [] }
  const picks = /(^|\/)(vercel\.json|netlify\.toml)$/.test(file.path) ? isFunctionFile : undefined
  for (const mention of mentions) {
    const { start, end, entry, takesFolders } = mention
    const written = text.slice(start, end)
    const lead = /^!?(<rootDir>\/|\.?\/)?/.exec(written)![0] + prefix
    const pattern = written.startsWith(lead) ? written.slice(lead.length) : ''
    const update = takesFolders || written.includes('/') ? moves.updateOf(pattern, picks) : undefined
    if (!update) continue

    const { isKept, added, files } = update
    const paths = [...(added ?? []), ...(isKept ? [pattern] : [])].map((path) => lead + path)
    // In a glob, `[id]` and `(shop)` are special, and each tool escapes them in its own way.
    const isPlain = !!picks || paths.every((path) => path === written || !/[[(]/.test(path))
    const isThere = (path: string): boolean =>
      mentions.some((other) => text.slice(other.start, other.end) === path && isSameList(text, mention, other))
    const wanted = paths.filter((path) => path === written || !isThere(path))
    if (wanted.length === 1 && wanted[0] === written) continue
    if (!added || !isPlain || (wanted.length > 1 && !entry)) {
      const instead = (added ?? files.slice(0, 2)).map((path) => `\`${lead}${path}\``).join(', ')
      outcome.findings.push(
        noticeAt(file, start, `\`${written}\` no longer covers ${instead}${added ? '' : ' and more'}.`),
      )
    } else if (wanted.length > 0) {
      const place = entry ?? { ...mention, separator: '' }
      const copies = wanted.map((path) => text.slice(place.start, start) + path + text.slice(end, place.end))
      outcome.replacements.push({ start: place.start, end: place.end, text: copies.join(place.separator) })
    }
  }
  return outcome
}

/** Whether two paths are in one list or command: no key, and so no colon, comes between them. */
function isSameList(text: string, one: Mention, other: Mention): boolean {
  const between = text.slice(Math.min(one.end, other.end), Math.max(one.start, other.start))
  const areKeys = [one, other].every(({ end }) => /^['"]\s*:/.test(text.slice(end)))
  return areKeys || !between.includes(':')
}
