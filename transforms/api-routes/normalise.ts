import type * as t from '@babel/types'
import { placeOf } from '../../lib/project/place.js'
import { Edits } from '../../lib/source/edits.js'
import { freeName } from '../../lib/source/names.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { declaratorOf, keyName, parentOf } from '../../lib/source/tree.js'
import { Obstacle } from '../shared/next/obstacle.js'

function declarationsFor(file: SourceFile, pattern: t.ObjectPattern, kind: string, request: string): string {
  const statements = pattern.properties.map((property) => {
    const key = keyName(property)
    if (property.type !== 'ObjectProperty' || !key || !/^\w+$/.test(key))
      throw new Obstacle('api-passes-on', placeOf(file, property), 'It takes the request apart as a whole.')
    const { value } = property
    if (value.type !== 'AssignmentPattern') return `${kind} ${file.textOf(value)} = ${request}.${key}`
    // Only a body can be missing, and then it is '' and not undefined. So no default ever applies.
    return `${kind} ${file.textOf(value.left)} = ${request}.${key}`
  })
  return statements.map((statement) => `${statement};`).join('\n')
}

/** Gives the handler a block, and turns `const { body } = req` into `const body = req.body`: one shape to convert. */
export function normalise(file: SourceFile, fn: t.Function, isEdge: boolean): string {
  const edits = new Edits(file)
  const [request] = fn.params
  let reads = ''
  if (request?.type === 'ObjectPattern' && !isEdge) {
    const name = freeName(['req', 'request'], (candidate) => file.isNameTaken(candidate, fn))
    const isAssigned = file.bindings.some(
      ({ declaration, references }) =>
        declaration === fn && references.some((use) => parentOf(use)?.type === 'AssignmentExpression'),
    )
    reads = `\n${declarationsFor(file, request, isAssigned ? 'let' : 'const', name)}`
    edits.replace(request, name, request.typeAnnotation ?? '')
  }
  for (const use of isEdge ? [] : (file.bindingOf(request)?.references ?? [])) {
    const declarator = declaratorOf(use)
    const statement = declarator && (parentOf(declarator) as t.VariableDeclaration)
    if (declarator?.id.type !== 'ObjectPattern' || statement?.declarations.length !== 1) continue
    if (declarator.init === use && !declarator.id.typeAnnotation)
      edits.replace(statement, declarationsFor(file, declarator.id, statement.kind, use.name))
  }
  if (fn.body.type === 'BlockStatement') edits.insert(fn.body.start! + 1, reads)
  else edits.wrap(fn.body, `{${reads}\nreturn `, '\n}')
  return edits.toString()
}
