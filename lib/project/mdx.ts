import { parseSource } from '../source/parse.js'

const FENCE = /^\s*(`{3,}|~{3,})/
const STATEMENT_START = /^(?:import|export)\s/

function parses(lines: string[]): boolean {
  try {
    parseSource('block.jsx', lines.join('\n'))
    return true
  } catch {
    return false
  }
}

/** As in MDX, the statements end at the first blank line before which they parse. Prose never does. */
function endOfScript(lines: string[], start: number): number | undefined {
  for (let end = start + 1; end <= lines.length; end++) {
    if (!lines[end]?.trim() && parses(lines.slice(start, end))) return end
  }
  return undefined
}

/** The `import` and `export` statements of an MDX file on their own lines, with all else blank. */
export function scriptOfMdx(text: string): string {
  const lines = text.replace(/^\uFEFF/, '').split('\n')
  let fence: string | undefined
  let scriptEnd = 0
  const script = lines.map((line, index) => {
    if (index < scriptEnd) return line
    const marker = FENCE.exec(line)?.[1]
    if (fence) fence = marker?.startsWith(fence) ? undefined : fence
    else if (STATEMENT_START.test(line)) scriptEnd = endOfScript(lines, index) ?? 0
    else fence = marker
    return index < scriptEnd ? line : ''
  })
  return script.join('\n')
}

const SHOWN_CODE = /^ *(`{3,}|~{3,})[^]*?^ *\1|`[^`\n]+`/gm

/** Markdown without the code in backticks, which is only shown. */
export const withoutShownCode = (text: string): string => text.replace(SHOWN_CODE, '')
