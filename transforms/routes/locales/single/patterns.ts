// With `i18n`, Next.js put the locale in front of each matcher and `source`, and of each URL but those in `/_next/`.
// So `/(.*)` matched neither `/`, which was `/en`, nor the app's scripts. Without `i18n` it would match both.

/** A pattern's first segment, if that is no plain text: `/:name(regex)*` and the rest. */
interface Start {
  name: string
  regex?: string
  modifier: string
  rest: string
}

function startOf(pattern: string): Start | undefined {
  const name = /^\/(:\w+|(?=\())/.exec(pattern)?.[1]
  if (name === undefined) return undefined
  const open = name.length + 1
  let end = open
  for (let depth = 0; pattern[open] === '(' && end < pattern.length && (end === open || depth > 0); end++) {
    if (pattern[end] === '\\') end++
    else depth += { '(': 1, ')': -1 }[pattern[end]!] ?? 0
  }
  const modifier = /^[*+?]?/.exec(pattern.slice(end))![0]
  const regex = end > open ? pattern.slice(open + 1, end - 1) : undefined
  return { name, regex, modifier, rest: pattern.slice(end + modifier.length) }
}

const textOf = ({ name, regex, modifier, rest }: Start): string =>
  `/${name}${regex === undefined ? '' : `(${regex})`}${modifier}${rest}`

const matchesAll = (regex: string, text: string): boolean => new RegExp(`^(?:${regex})$`).test(text)

/** The pattern without `/`, if only the locale kept it from matching that. */
export function withoutRoot(pattern: string): string {
  const start = startOf(pattern)
  if (!start?.regex || /[*?]/.test(start.modifier) || start.rest || !matchesAll(start.regex, '')) return pattern
  const regex = /(?<!\\)\.\*\??$/.test(start.regex)
    ? start.regex.replace(/\.\*(\??)$/, '.+$1')
    : `(?=.)(?:${start.regex})`
  return textOf({ ...start, regex })
}

const ASSETS = ['_next/static/chunks/main.js', '_next/image']

export function mayMatchAssets(pattern: string): boolean {
  const start = startOf(pattern)
  if (!start) return false
  const { regex, modifier, rest } = start
  if (rest && !/^\/[:(]/.test(rest)) return false
  if (regex === undefined) return /[*+]/.test(modifier) || rest !== ''
  return ASSETS.some((asset) => matchesAll(regex, rest ? '_next' : asset))
}

/** The pattern without `/_next/`. A param that was a list of segments becomes one text. */
export function withoutAssets(pattern: string): string {
  if (!mayMatchAssets(pattern)) return pattern
  const start = startOf(pattern)!
  const isList = start.regex === undefined && /[*+]/.test(start.modifier)
  const regex = isList ? `.${start.modifier}` : (start.regex ?? '[^/]+')
  const grouped = regex.replace(/\([^()]*\)/g, '').includes('|') ? `(?:${regex})` : regex
  return textOf({ ...start, regex: `(?!_next/)${grouped}`, modifier: isList ? '' : start.modifier })
}
