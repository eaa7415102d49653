import type { ParserPlugin } from '@babel/parser'
import type * as t from '@babel/types'
import { babelParser } from './babel.js'
import { isTypeScriptPath } from './language.js'
import { oxcTree } from './oxc/tree.js'

/** A file that cannot be read or parsed. The message is the cause, without the place. */
export class SourceError extends Error {
  constructor(
    readonly path: string,
    readonly line: number,
    cause: string,
  ) {
    super(cause)
  }
}

function languagePlugins(path: string): ParserPlugin[] {
  if (!isTypeScriptPath(path)) return ['jsx', 'flow']
  // With jsx on, `<T>value` and `<T>() => {}` in a .ts file are read as tags.
  return path.endsWith('x') ? ['typescript', 'jsx'] : [['typescript', { dts: /\.d\.[cm]?ts$/.test(path) }]]
}

function parseWith(path: string, text: string, decorators: ParserPlugin): t.File {
  return babelParser().parse(text, {
    sourceType: 'unambiguous',
    allowReturnOutsideFunction: true,
    allowAwaitOutsideFunction: true,
    allowUndeclaredExports: true,
    attachComment: false,
    // Otherwise a node's range leaves out its parentheses.
    createParenthesizedExpressions: true,
    plugins: [...languagePlugins(path), decorators, 'decoratorAutoAccessors', 'deprecatedImportAssert'],
  })
}

function toSourceError(path: string, error: unknown): SourceError {
  if (error instanceof RangeError) return new SourceError(path, 1, 'The code is nested too deeply to parse')
  const { message, loc } = error as Error & { loc?: { line: number } }
  return new SourceError(path, loc?.line ?? 1, message.replace(/\.? \(\d+:\d+\)$/, ''))
}

export function parseWithBabel(path: string, text: string): t.File {
  try {
    return parseWith(path, text, 'decorators-legacy')
  } catch (error) {
    try {
      return parseWith(path, text, 'decorators')
    } catch {
      throw toSourceError(path, error)
    }
  }
}

/** Babel's tree of the text. Throws a `SourceError`. */
export const parseSource = (path: string, text: string): t.File =>
  oxcTree(path, text, isTypeScriptPath(path) ? undefined : 'jsx') ?? parseWithBabel(path, text)
