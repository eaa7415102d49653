import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { lineOf, SourceFile } from '../../../lib/source/source-file.js'
import { rewriteList, wholeLines } from '../../../lib/source/statements.js'
import { annotationOf, declaratorOf, keyName, memberOn, parentOf, withWrappers } from '../../../lib/source/tree.js'
import { resultsOf } from '../../shared/next/hook-results.js'
import { isDead, routerCalls } from './reads.js'

/** The dead members that are taken straight from an expression, casts aside. */
function deadPartsOf(node: t.Node): t.Node[] {
  const pattern = declaratorOf(node)?.id
  const parts = pattern?.type === 'ObjectPattern' ? pattern.properties : [memberOn(node) ?? []].flat()
  return parts.filter((part) => isDead(keyName(part)))
}

export const deadPartsOfRouter = (file: SourceFile, call: t.Node): t.Node[] =>
  resultsOf(file, call).flatMap(deadPartsOf)

function declaredAnnotationOf(node: t.Node): t.Node | undefined {
  const target = declaratorOf(node)?.id
  return (target && 'typeAnnotation' in target && target.typeAnnotation) || undefined
}

/** `router as any`, or the value of `const router: any`. */
function isAny(node: t.Node): boolean {
  const isAnyCast = (outer: t.Node): boolean =>
    outer.type === 'ParenthesizedExpression'
      ? isAnyCast(outer.expression)
      : outer.type === 'TSAsExpression' && outer.typeAnnotation.type === 'TSAnyKeyword'
  return isAnyCast(withWrappers(node)) || annotationOf(declaratorOf(node)?.id)?.type === 'TSAnyKeyword'
}

/** The file with `const query = (router as any).query` for `const { query } = router as any`, which has no place for a cast. */
function withQueryAsMember(project: Project, file: SourceFile): SourceFile {
  const edits = new Edits(file)
  for (const call of routerCalls(project, file)) {
    for (const router of resultsOf(file, call).filter((use) => isAny(use) || isAny(call))) {
      const declarator = declaratorOf(router)
      const properties = declarator?.id.type === 'ObjectPattern' ? declarator.id.properties : []
      const query = properties.find((item) => keyName(item) === 'query')
      if (!declarator || query?.type !== 'ObjectProperty' || query.value.type !== 'Identifier') continue
      const statement = parentOf(declarator) as t.VariableDeclaration
      if (statement.declarations.length > 1 || properties.some(({ type }) => type === 'RestElement')) continue
      const line = `${statement.kind} ${query.value.name} = (${file.textOf(router)} as any).query${file.style.semicolon}`
      if (properties.length === 1) edits.replace(statement, line)
      else {
        rewriteList(edits, properties, new Map([[query, []]]))
        edits.insert(statement.end!, `${file.style.eol}${file.indentOf(statement)}${line}`)
      }
    }
  }
  return edits.isEmpty ? file : new SourceFile(file.path, edits.toString())
}

/** The file without the casts and comments that kept TypeScript quiet about a dead member. */
export function withoutSilencers(project: Project, original: SourceFile): string {
  const file = withQueryAsMember(project, original)
  const edits = new Edits(file)
  const lines = new Set<number>()
  for (const call of routerCalls(project, file)) {
    const parts = deadPartsOfRouter(file, call)
    const readers = resultsOf(file, call).filter((use) => deadPartsOf(use).length > 0)
    // The code after an untyped `query` may not fit its real type, so it stays untyped.
    const untyped = readers.filter((use) => isAny(use) || isAny(call)).flatMap(deadPartsOf)
    const queries = untyped.filter((part) => keyName(part) === 'query')
    if (parts.length === 0 || queries.some(({ type }) => type === 'ObjectProperty')) continue
    for (const node of new Set([call, ...readers])) {
      const annotation = declaredAnnotationOf(node)
      if (annotation) edits.remove(annotation)
      if (withWrappers(node) !== node) edits.replace(withWrappers(node), node)
    }
    for (const query of queries) {
      const isAlone = parentOf(query)?.type === 'VariableDeclarator'
      edits.wrap(query, isAlone ? '' : '(', isAlone ? ' as any' : ' as any)')
    }
    for (const part of parts) lines.add(lineOf(part))
    for (const part of parts.filter((item) => keyName(item) === 'query')) lines.delete(lineOf(part))
  }
  const silenced = new Set(routerCalls(project, file).flatMap((call) => deadPartsOfRouter(file, call).map(lineOf)))
  // eslint-disable-next-line local/no-meaning-from-text -- TypeScript reads these comments
  for (const comment of file.comments.filter(({ value }) => /^\s*@ts-(ignore|expect-error)/.test(value))) {
    const line = comment.loc!.end.line + 1
    if (lines.has(line) && comment.type === 'CommentLine') edits.remove(wholeLines(file, comment))
    // An expected error that no longer comes is an error itself.
    else if (silenced.has(line)) edits.replace(comment, file.textOf(comment).replace('expect-error', 'ignore'))
  }
  return edits.toString()
}
