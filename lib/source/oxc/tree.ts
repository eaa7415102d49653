import type * as t from '@babel/types'
import { parseSync, rawTransferSupported, type ParseResult, type ParserOptions } from 'oxc-parser'
import { mayNestDeeply } from './nesting.js'
import { Untranslated } from './shapes.js'
import { Translator } from './translate.js'

let canTransfer = rawTransferSupported()

function parse(path: string, text: string, lang: ParserOptions['lang']): ParseResult | undefined {
  try {
    const options = { lang, sourceType: 'module', astType: 'ts', showSemanticErrors: true, rawTransfer: true } as const
    const result = parseSync(path, text, options)
    return result.errors.length === 0 ? result : undefined
  } catch {
    // The transfer reserves gigabytes of addresses, which a limit on the process can refuse.
    canTransfer = false
    return undefined
  }
}

/**
 * The tree that Babel would give, less its `extra` fields, in a third of the time. Undefined for a file that Babel has
 * to parse itself: one with an error, Flow, decorators or other rare syntax.
 */
export function oxcTree(path: string, text: string, lang: ParserOptions['lang']): t.File | undefined {
  if (!canTransfer || text.startsWith('#!') || text.includes('@flow') || mayNestDeeply(text)) return undefined
  const result = parse(path, text, lang)
  if (!result) return undefined
  const isModule = result.program.body.some(({ type }) => /^(Import|Export)/.test(type))
  // Babel has finer rules for what else makes a module.
  if (!isModule && /\bawait\b|\bimport\s*\./.test(text)) return undefined
  const translator = new Translator(text, result.program.body)
  try {
    const program = translator.block({ type: 'Program', start: 0, end: text.length, body: result.program.body })
    program.sourceType = isModule ? 'module' : 'script'
    const comments = result.comments.map(({ type, value, start, end }) => {
      return { type: `Comment${type}`, value, start, end, loc: translator.loc(start, end) }
    })
    return { type: 'File', program, comments } as unknown as t.File
  } catch (error) {
    if (error instanceof Untranslated) return undefined
    throw error
  }
}
