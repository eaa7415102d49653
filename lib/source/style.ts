import type * as t from '@babel/types'

/** How a file is written, so that new code can follow it. */
export interface Style {
  quote: "'" | '"'
  semicolon: ';' | ''
  indent: string
  eol: '\n' | '\r\n'
}

const isMajority = (votes: boolean[]): boolean => votes.filter(Boolean).length * 2 > votes.length

function detectIndent(text: string): string {
  // Lines that continue a block comment are indented by one more space than the code.
  const indents = text.match(/^[ \t]+(?=[^\s*])/gm) ?? []
  if (isMajority(indents.map((indent) => indent.startsWith('\t')))) return '\t'
  const widths = indents.map(({ length }) => length)
  return widths.length > 0 && widths.filter((width) => width % 4 === 0).length >= widths.length * 0.9 ? '    ' : '  '
}

export function detectStyle(text: string, strings: t.StringLiteral[], statements: t.Node[]): Style {
  return {
    quote: isMajority(strings.map(({ start }) => text[start!] === '"')) ? '"' : "'",
    semicolon: isMajority(statements.map(({ end }) => text[end! - 1] === ';')) ? ';' : '',
    indent: detectIndent(text),
    eol: isMajority((text.match(/\r?\n/g) ?? []).map((eol) => eol === '\r\n')) ? '\r\n' : '\n',
  }
}

/** A string literal for any text. */
export function quoted(value: string, { quote }: Pick<Style, 'quote'>): string {
  const json = JSON.stringify(value)
  if (quote === '"') return json
  return `'${json.slice(1, -1).replace(/\\.|'/g, (match) => (match === '\\"' ? '"' : match === "'" ? "\\'" : match))}'`
}

/** Text as it must be written between the backticks of a template. */
export const templateText = (value: string): string => value.replace(/[\\`]|\$\{/g, '\\$&').replaceAll('\r', '\\r')
