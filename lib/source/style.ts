import type * as t from '@babel/types'

/** How a file is written, so that new code can follow it. */
export interface Style {
  quote: "'" | '"'
  semicolon: ';' | ''
  indent: string
  eol: '\n' | '\r\n'
}

export const DEFAULT_STYLE: Style = { quote: "'", semicolon: '', indent: '  ', eol: '\n' }

const isMajority = (votes: boolean[]): boolean => votes.filter(Boolean).length * 2 > votes.length

function commonIndent(indents: string[]): string {
  if (isMajority(indents.map((indent) => indent.startsWith('\t')))) return '\t'
  return indents.filter(({ length }) => length % 4 === 0).length >= indents.length * 0.9 ? '    ' : '  '
}

/** The quote of these strings and the semicolon of these statements, where there are any. */
export function detectPunctuation(text: string, strings: t.Node[], statements: t.Node[]): Partial<Style> {
  const habits: Partial<Style> = {}
  if (strings.length > 0) habits.quote = isMajority(strings.map(({ start }) => text[start!] === '"')) ? '"' : "'"
  if (statements.length > 0)
    habits.semicolon = isMajority(statements.map(({ end }) => text[end! - 1] === ';')) ? ';' : ''
  return habits
}

/** The parts of a style that the code shows: a file with no string has no quote. */
export function detectHabits(text: string, strings: t.Node[], statements: t.Node[]): Partial<Style> {
  // Lines that continue a block comment are indented by one more space than the code.
  const indents = text.match(/^[ \t]+(?=[^\s*])/gm)
  const lineEnds = text.match(text.includes('\r') ? /\r?\n/g : /\n/)
  const habits = detectPunctuation(text, strings, statements)
  if (indents) habits.indent = commonIndent(indents)
  if (lineEnds) habits.eol = isMajority(lineEnds.map((eol) => eol === '\r\n')) ? '\r\n' : '\n'
  return habits
}

/** A string literal for any text. */
export function quoted(value: string, { quote }: Pick<Style, 'quote'>): string {
  const json = JSON.stringify(value)
  if (quote === '"') return json
  return `'${json.slice(1, -1).replace(/\\.|'/g, (match) => (match === '\\"' ? '"' : match === "'" ? "\\'" : match))}'`
}

/** Text as it must be written between the backticks of a template. */
export const templateText = (value: string): string => value.replace(/[\\`]|\$\{/g, '\\$&').replaceAll('\r', '\\r')
