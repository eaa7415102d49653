import type * as t from '@babel/types'
import { dependencyListOf } from '../../../lib/source/hooks.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { memberOn, parentOf } from '../../../lib/source/tree.js'
import { callsOf, resultsOf } from '../next/hook-results.js'
import type { Rewrite } from '../helpers/rewrite.js'

function takesNull(file: SourceFile, use: t.Node): boolean {
  const parent = parentOf(use)!
  if (parent.type === 'BinaryExpression') return /^[!=]==?$/.test(parent.operator)
  if (parent.type === 'LogicalExpression') return parent.left === use && parent.operator !== '&&'
  return (
    /^(TSNonNull|TSAs|TemplateLiteral|Unary|IfStatement)/.test(parent.type) ||
    !!memberOn(use)?.optional ||
    !!dependencyListOf(file, use)
  )
}

/** Once `pages/` and `app/` both exist, Next.js types these hooks `| null` in the whole project. */
export function allowForNull({ file, edits }: Rewrite, hooks: string[]): void {
  for (const hook of hooks) {
    for (const call of callsOf(file, hook)) {
      if (takesNull(file, call) || resultsOf(file, call).every((use) => takesNull(file, use))) continue
      const fallback = ` ?? ${file.style.quote}${file.style.quote}`
      const isAlone = /^(VariableDeclarator|ReturnStatement|JSXExpressionContainer)$/.test(parentOf(call)!.type)
      if (hook !== 'usePathname') edits.wrap(call, '', '!')
      else edits.wrap(call, isAlone ? '' : '(', isAlone ? fallback : `${fallback})`)
    }
  }
}
