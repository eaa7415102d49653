import type * as t from '@babel/types'
import { isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { initialPropsHolder } from '../../../lib/project/route-data.js'
import { findExport, isClass } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { commentsAbove, shiftLines, wholeLines } from '../../../lib/source/statements.js'
import * as tree from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import type { Move, Stage } from '../pass.js'
import { perRequestLoading } from './call-unchanged.js'
import { keepsInitialProps } from './libraries.js'
import type { PageEdit } from './page-edit.js'
import { writeLoadingPage } from './render.js'

const NAME = 'getInitialProps'

/** What `getInitialProps` is called while the page is split. That keeps it, and all that it needs, on the server. */
export const LIFTED_NAME = 'getServerSideProps'

const unreadable = (file: SourceFile, node: t.Node, message: string): Obstacle =>
  new Obstacle('unreadable-data-function', placeOf(file, node), message)

/** Each `X.getInitialProps = …` that is a statement of the file. */
const initialPropsAssignments = (file: SourceFile): t.AssignmentExpression[] =>
  file
    .nodes('AssignmentExpression')
    .filter(
      (node) =>
        tree.isMember(node.left) &&
        tree.keyName(node.left) === NAME &&
        tree.moduleStatementOf(node) === tree.parentOf(node),
    )

/** Whether a HOC of the app does no more with it than `Wrapper.getInitialProps = Page.getInitialProps`. */
function copiesInitialProps(hoc: Value): boolean {
  const { file, node: fn } = hoc
  if (!isWrittenOut(hoc) || !tree.isFunction(fn)) return false
  const isOfPage = (node: t.Node): boolean => !!fn.params[0] && initialPropsHolder(file, node) === fn.params[0]
  const results = tree.returnedValues(fn).map((result) => file.bindingOf(tree.unwrap(result)))
  const mentions = file
    .nodes('MemberExpression')
    .filter((node) => tree.contains(fn, node) && tree.keyName(node) === NAME)
  const isCopied = (target: t.MemberExpression): boolean => {
    const assignment = tree.parentOf(target)!
    const branch = tree.closest(target, (node) => /^(If|Conditional|Logical|Switch)/.test(node.type))
    const isCertain = !branch || !tree.contains(fn, branch) || (branch.type === 'IfStatement' && isOfPage(branch.test))
    const isReturned = results.every((result) => !!result && result === file.bindingOf(tree.unwrap(target.object)))
    return assignment.type === 'AssignmentExpression' && isOfPage(assignment.right) && isCertain && isReturned
  }
  const written = mentions.filter(tree.isWritten)
  return written.length > 0 && written.every(isCopied) && !mentions.some((node) => tree.callOf(node))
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
  if (tree.isCall(value) && value.arguments[0]) {
    const hocs = valuesOf(project).of(valueAt(file, value.callee))
    if (hocs.every((hoc) => keepsInitialProps(hoc) || copiesInitialProps(hoc)))
      return findOwner(project, file, value.arguments[0])
  }
  throw unreadable(
    file,
    value,
    `Its \`${NAME}\` comes from, or passes through, a wrapper, a base class or another file.`,
  )
}

function checkIsMovable({ before }: Stage, { route }: Move, file: SourceFile, owner: t.Node): void {
  const self = tree.findAll(owner, 'ThisExpression')[0]
  if (self || initialPropsAssignments(file).some((other) => other !== owner))
    throw unreadable(file, self ?? owner, `Its \`${NAME}\` uses \`this\`, or is one of several.`)
  const reader = file.nodes('MemberExpression').find((node) => tree.keyName(node) === NAME && !tree.isWritten(node))
  if (reader) throw unreadable(file, reader, `The page calls a \`${NAME}\` itself.`)
  const borrower = before.routes.find(
    (other) => other.file !== route.file && other.data === NAME && before.reachedFrom([other.file]).has(route.file),
  )
  if (borrower) throw unreadable(file, owner, `${borrower.id} may use this \`${NAME}\` too.`)
}

function methodAsFunction({ edits, file }: Rewrite, member: t.ClassMethod | t.ClassProperty): string {
  shiftLines(edits, member, file.indentOf(member), '')
  if (member.type === 'ClassProperty') return edits.textOf(member.value!)
  const signature = edits.textOf({ start: member.key.end, end: member.body.start }).trim()
  return `${member.async ? 'async ' : ''}${signature} => ${edits.textOf(member.body)}`
}

/** The context had its type from the component's, as in `const Page: NextPage`. */
function typeContext({ file, edits, imports }: Rewrite, { left, right }: t.AssignmentExpression): void {
  const component = file.bindingOf(tree.unwrap((left as tree.Member).object))
  const context = tree.isFunction(right) ? right.params[0] : undefined
  if (!context || tree.annotationOf(context) || !tree.annotationOf(component?.identifier)) return
  const type = imports.add('next', 'NextPageContext', { isType: true })
  const isBare = !file.text.slice(right.start!, context.start!).includes('(')
  edits.wrap(context, isBare ? '(' : '', `: ${type}${isBare ? ')' : ''}`)
}

/** Takes `getInitialProps` off the component, and exports it as the other data functions are. */
export function liftInitialProps(stage: Stage, move: Move): FileChange {
  const { project } = stage
  const file = project.source(move.page)!
  const owner = findOwner(project, file, findExport(file, 'default')?.value ?? file.program)
  checkIsMovable(stage, move, file, owner)
  const rewrite = new Rewrite(project, file)
  const { edits } = rewrite
  if (owner.type === 'AssignmentExpression') {
    edits.replace(owner.left, `export const ${LIFTED_NAME}`)
    typeContext(rewrite, owner)
  } else {
    const above = commentsAbove(file, owner)
    const comments = file
      .commentsIn(above)
      .map((comment) => file.textOf(comment).replaceAll(`\n${file.indentOf(owner)}`, '\n'))
    const code = `export const ${LIFTED_NAME} = ${methodAsFunction(rewrite, owner)}${file.style.semicolon}`
    edits.remove(wholeLines(file, { start: above.start, end: owner.end }))
    edits.insert(tree.moduleStatementOf(owner).end!, `\n\n${[...comments, code].join('\n')}`)
  }
  return { path: file.path, text: rewrite.finish() }
}

/** Gives the lifted function its own name back, and calls it. */
export function callInitialProps(page: PageEdit): void {
  const { file, edits } = page
  const exported = findExport(file, LIFTED_NAME)!
  const init = (file.bindingOf(exported.value)?.declaration as t.VariableDeclarator | undefined)?.init
  if (!init) throw unreadable(file, exported.statement, `Its \`${NAME}\` could not be kept in the page.`)
  const name = init.type === 'Identifier' ? init.name : page.freeName(NAME, 'getPageProps')
  if (init.type === 'Identifier') edits.remove(wholeLines(file, exported.statement))
  else edits.replace({ start: exported.statement.start, end: exported.value.end }, `const ${name}`)
  const helper = page.helper('app-router/initial-props', 'loadInitialProps')
  writeLoadingPage(page, perRequestLoading(page, helper, name), !file.isTypeScript)
}
