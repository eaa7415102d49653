// A wrapper whose <Head> became `metadata` no longer reads its `title`, so the pages need not pass one.
import type * as t from '@babel/types'
import { usesOfValue } from '../../../lib/analysis/uses.js'
import { nodesWithKey } from '../../../lib/analysis/written.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { attributeOf, attributeValue, hasSpread, removeAttribute } from '../../../lib/source/attributes.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { Edits } from '../../../lib/source/edits.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { rewriteList, wholeLines } from '../../../lib/source/statements.js'
import { annotationOf, closest, findAll, isFunction, keyName, parentOf } from '../../../lib/source/tree.js'
import { newlyUnusedLocals, prune, pruneWithLocals } from '../../shared/edits/prune.js'

interface Prop {
  component: t.Function
  pattern: t.ObjectPattern
  property: t.ObjectProperty
}

/** The `title = 'Trams'` of `({ title = 'Trams', children })`. With a rest beside it, naming it keeps it out of that. */
function propOf({ identifier, declaration, kind }: Binding): Prop | undefined {
  const pattern = kind === 'param' && isFunction(declaration) ? declaration.params[0] : undefined
  const property = closest(identifier, (node): node is t.ObjectProperty => node.type === 'ObjectProperty')
  if (pattern?.type !== 'ObjectPattern' || !property || parentOf(property) !== pattern) return undefined
  const isAlone = pattern.properties.length === 1 || pattern.properties.some(({ type }) => type === 'RestElement')
  return isAlone ? undefined : { component: declaration as t.Function, pattern, property }
}

/** The members of the props' type, if nothing else has that type. */
function ownMembers(file: SourceFile, pattern: t.Node): t.Node[] {
  const type = annotationOf(pattern)
  if (type?.type === 'TSTypeLiteral') return type.members
  const named = type?.type === 'TSTypeReference' ? file.bindingOf(type.typeName) : undefined
  const declaration = named?.references.length === 1 ? named.declaration : undefined
  if (!declaration || parentOf(declaration) !== file.program) return []
  if (declaration.type === 'TSInterfaceDeclaration') return declaration.body.body
  const isLiteral = declaration.type === 'TSTypeAliasDeclaration' && declaration.typeAnnotation.type === 'TSTypeLiteral'
  return isLiteral ? (declaration.typeAnnotation as t.TSTypeLiteral).members : []
}

function withoutProp(project: Project, file: SourceFile, { component, pattern, property }: Prop): FileChange[] {
  const key = keyName(property)!
  const edits = new Map([[file, new Edits(file)]])
  rewriteList(edits.get(file)!, pattern.properties, new Map([[property, []]]))

  const { found, hasUnknown } = usesOfValue(project, { file, node: component })
  const tags = found.flatMap((use) => {
    const tag = parentOf(use.node)!
    const value = tag.type === 'JSXOpeningElement' ? attributeValue(tag, key) : undefined
    const mayAct = !!value && (value.type === 'CallExpression' || findAll(value, 'CallExpression').length > 0)
    return tag.type === 'JSXOpeningElement' && !hasSpread(tag) && !mayAct ? [{ ...use, tag }] : []
  })
  const member = ownMembers(file, pattern).find((item) => keyName(item) === key)
  const isDeclaredElsewhere = file.isTypeScript ? !member : nodesWithKey(file, /^propTypes$/).length > 0
  if (!hasUnknown && tags.length === found.length && !isDeclaredElsewhere) {
    const end = member && member.end! + /^[ \t]*/.exec(file.text.slice(member.end!))![0].length
    if (member) edits.get(file)!.remove(wholeLines(file, { start: member.start, end }))
    for (const use of tags) {
      const attribute = attributeOf(use.tag, key)
      if (!edits.has(use.file)) edits.set(use.file, new Edits(use.file))
      if (attribute) removeAttribute(edits.get(use.file)!, attribute)
    }
  }
  return [...edits].flatMap(([edited, own]) =>
    own.isEmpty ? [] : { path: edited.path, text: prune(edited, own.toString()) },
  )
}

/** `changes`, less the props and variables that they leave unused. */
export function dropUnusedProps(project: Project, changes: FileChange[]): FileChange[] {
  const after = project.with(changes)
  for (const { path } of changes) {
    const [original, file] = [project.source(path)!, after.source(path)]
    const isEntry = after.routes.some(({ entries }) => entries.includes(path))
    const prop = file && !isEntry ? newlyUnusedLocals(original, file).map(propOf).find(Boolean) : undefined
    if (!prop) continue
    const all = [...changes, ...withoutProp(after, file!, prop)]
    return dropUnusedProps(project, [...new Map(all.map((change) => [change.path, change])).values()])
  }
  return changes.map(({ path, text }) => ({ path, text: pruneWithLocals(project.source(path)!, text!) }))
}
