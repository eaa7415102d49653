// oxc recurses on the native stack, and an overflow there kills the process. Babel throws instead.
const SAFE_DEPTH = 2000
const BRACKET_DEPTH = 4
// A `]` in a string closes nothing, so a file with this many brackets could be deep whatever the count says.
const SAFE_BRACKETS = 4000

// The classes and the SVG paths of a large component would count as thousands of levels.
const PLAIN_ATTRIBUTE = /="[\w\s,.:/%#-]*"/y

const OTHER = 0
const WORD = 1
const SPACE = 2
const OPEN = 3
const CLOSE = 4
const SEPARATOR = 5
const TAG = 6

const KINDS = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code)
  return [/[\w$]/, /\s/, /[([{]/, /[)\]}]/, /[,;]/, /</].findIndex((kind) => kind.test(character)) + 1 || OTHER
})

/** The offset of the closing quote if a plain attribute's value follows the `=`, or else of the `=`. */
function endOfAttribute(text: string, offset: number): number {
  PLAIN_ATTRIBUTE.lastIndex = offset
  return PLAIN_ATTRIBUTE.test(text) ? PLAIN_ATTRIBUTE.lastIndex - 1 : offset
}

/**
 * Whether the syntax tree could be too deep for oxc. Without parsing, it counts what may each add a level: the open
 * brackets, and the tokens since the last `,` or `;` inside each. So it errs towards yes, which only costs time.
 */
export function mayNestDeeply(text: string): boolean {
  const outer: number[] = []
  let floor = 0
  let depth = 0
  let brackets = 0
  let previous = SPACE
  for (let offset = 0; offset < text.length; offset++) {
    const code = text.charCodeAt(offset)
    const kind = code < 128 ? KINDS[code]! : WORD
    if (kind === previous && (kind === WORD || kind === SPACE)) continue
    previous = kind
    if (kind === SPACE) continue
    if (kind === SEPARATOR) depth = floor
    else if (kind === OPEN) {
      if (++brackets > SAFE_BRACKETS) return true
      outer.push(floor, depth + 1)
      floor = depth += BRACKET_DEPTH
    } else if (kind === CLOSE) {
      depth = outer.pop() ?? depth
      floor = outer.pop() ?? floor
    } else {
      depth++
      if (code === 61) offset = endOfAttribute(text, offset)
      // Tags and `else if` chains go on nesting past a separator.
      if (kind === TAG || (code === 101 && text.startsWith('else', offset))) floor++
    }
    if (depth > SAFE_DEPTH) return true
  }
  return false
}
