import type * as t from '@babel/types'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { originOf } from '../../../lib/source/imported.js'
import { findExport, isClass } from '../../../lib/source/module-exports.js'
import { lineOf, type SourceFile } from '../../../lib/source/source-file.js'
import { shiftLines, wholeLines } from '../../../lib/source/statements.js'
import * as tree from '../../../lib/source/tree.js'
import { isFromHelper, Rewrite } from '../../helpers/rewrite.js'
import { perRequestLoading } from './call.js'
import { annotationOf, topStatementOf } from './declaration.js'
import { keepsInitialProps } from './libraries.js'
import { Obstacle } from './obstacle.js'
import type { PageEdit } from './page-edit.js'
import { writeLoadingPage } from './render.js'

const NAME = 'getInitialProps'

const unreadable = (file: SourceFile, node: t.Node, message: string): Obstacle =>
  new Obstacle('unreadable-data-function', { file: file.path, line: lineOf(node) }, message)

/** Each `X.getInitialProps = …` that is a statement of the file. */
export const initialPropsAssignments = (file: SourceFile): t.AssignmentExpression[] =>
  file
    .nodes('AssignmentExpression')
    .filter(
      (node) =>
        tree.isMember(node.left) && tree.keyName(node.left) === NAME && topStatementOf(node) === tree.parentOf(node),
    )

function hoists(project: Project, file: SourceFile, callee: t.Node): boolean {
  if (tree.isCall(callee)) return hoists(project, file, callee.callee)
  const origin = originOf(file, callee)
  return (
    (!!origin && keepsInitialProps(origin)) ||
    isFromHelper(project, file, callee, 'navigation/compat-router', 'withRouter')
  )
}

/** From the default export inwards, to the function that Next.js called. */
function findOwner(
  project: Project,
  file: SourceFile,
  node: t.Node,
): t.AssignmentExpression | t.ClassMethod | t.ClassProperty {
  const value = tree.unwrap(node)
  const binding = file.bindingOf('id' in value && value.id ? value.id : value)
  const assigned = initialPropsAssignments(file).find(
    ({ left }) => binding && file.bindingOf(tree.unwrap((left as tree.Member).object)) === binding,
  )
  if (assigned) return assigned
  if (isClass(value)) {
    const member = value.body.body.find((item) => 'static' in item && item.static && tree.keyName(item) === NAME)
    if (member?.type === 'ClassMethod' || member?.type === 'ClassProperty') return member
  }
  const { declaration } = binding ?? {}
  if (declaration?.type === 'VariableDeclarator' && declaration.init) return findOwner(project, file, declaration.init)
  if (isClass(declaration) && declaration !== value) return findOwner(project, file, declaration)
  if (tree.isCall(value) && value.arguments[0] && hoists(project, file, value.callee))
    return findOwner(project, file, value.arguments[0])
  throw unreadable(
    file,
    value,
    `Its \`${NAME}\` comes from, or passes through, a wrapper, a base class or another file.`,
  )
}

/** Makes a class's static `getInitialProps` an assignment, which can stay on the server when the class does not. */
export function liftInitialProps(project: Project, file: SourceFile): FileChange[] {
  const main = findExport(file, 'default')
  const owner = findOwner(project, file, main?.value ?? file.program)
  const self = tree.findAll(owner, 'ThisExpression')[0]
  if (self || initialPropsAssignments(file).some((other) => other !== owner))
    throw unreadable(file, self ?? owner, `Its \`${NAME}\` uses \`this\`, or is one of several.`)
  const reader = file.nodes('MemberExpression').find((node) => tree.keyName(node) === NAME && !tree.isWritten(node))
  if (reader) throw unreadable(file, reader, `The page calls a \`${NAME}\` itself.`)
  if (owner.type === 'AssignmentExpression') return []

  const component = tree.closest(owner, isClass)!
  const name = component.type === 'ClassDeclaration' ? component.id : tree.declaratorOf(component)?.id
  if (name?.type !== 'Identifier') throw unreadable(file, component, 'Its class has no name.')
  const rewrite = new Rewrite(project, file)
  const { edits } = rewrite
  shiftLines(edits, owner, file.indentOf(owner), '')
  const signature = { start: owner.key.end, end: owner.type === 'ClassMethod' ? owner.body.start : owner.end }
  const fn =
    owner.type === 'ClassMethod'
      ? `${owner.async ? 'async ' : ''}${edits.textOf(signature)}=> ${edits.textOf(owner.body)}`
      : edits.textOf(owner.value!)
  edits.remove(wholeLines(file, owner))
  edits.insert(topStatementOf(component).end!, `\n\n${name.name}.${NAME} = ${fn}${file.style.semicolon}`)
  return [{ path: file.path, text: rewrite.finish() }]
}

/** Makes the assignment a constant, and calls that. */
export function callInitialProps(page: PageEdit, { left, right }: t.AssignmentExpression): void {
  const { file, edits } = page
  const existing = tree.unwrap(right).type === 'Identifier' ? file.textOf(tree.unwrap(right)) : undefined
  const name = existing ?? page.freeName(NAME, 'getPageProps')
  if (existing) edits.remove(wholeLines(file, topStatementOf(left)))
  else edits.replace(left, `const ${name}`)
  // It had this type from the component's.
  const context = tree.isFunction(right) ? right.params[0] : undefined
  if (file.isTypeScript && context && !annotationOf(context)) {
    const type = page.imports.add('next', 'NextPageContext', { isType: true })
    const isBare = !file.text.slice(right.start!, context.start!).includes('(')
    edits.wrap(context, isBare ? '(' : '', `: ${type}${isBare ? ')' : ''}`)
  }
  const helper = page.helper('app-router/initial-props', 'loadInitialProps')
  writeLoadingPage(page, perRequestLoading(page, helper, name), !file.isTypeScript)
}
