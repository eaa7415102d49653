// next/navigation declares `push` and the others as methods, which next/router did not. So typescript-eslint's
// `unbound-method` newly refuses them apart from their router, and on Next.js 15 that fails the build.
import type * as t from '@babel/types'
import { eachFile } from '../../../lib/run/each-file.js'
import type { Step } from '../../../lib/run/step.js'
import { Edits } from '../../../lib/source/edits.js'
import { dependencyListOf } from '../../../lib/source/hooks.js'
import { isImported } from '../../../lib/source/imported.js'
import { isTypeScriptPath } from '../../../lib/source/language.js'
import { freeName } from '../../../lib/source/names.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { removeStatement, rewriteList, type Code } from '../../../lib/source/statements.js'
import { callOf, declaratorOf, enclosingFunction, keyName, memberOn, parentOf } from '../../../lib/source/tree.js'
import { isHelperFile } from '../../shared/helpers/locate.js'

const MAY_USE_ROUTER = /\buseRouter\b[^'"]*['"]next\/navigation['"]/
const MAY_TAKE_METHOD = /\}\s*=\s*(use\w*)?[rR]outer\b|\.(push|replace|back|forward|refresh|prefetch)\s*[,\]}]/

/** A place that gives one of the router's methods. */
interface Use {
  node: t.Node
  method: string
}

/** `onClick={back}`: these methods take no argument, and a handler may be a new function on each render. */
function isPlainHandler({ node, method }: Use): boolean {
  const attribute = parentOf(parentOf(node)!)!
  const name = attribute.type === 'JSXAttribute' && attribute.name.type === 'JSXIdentifier' ? attribute.name.name : ''
  return /^on[A-Z]/.test(name) && ['back', 'forward', 'refresh'].includes(method)
}

const canBind = (file: SourceFile, use: Use): boolean =>
  !!callOf(use.node) || !!dependencyListOf(file, use.node) || isPlainHandler(use)

function bind(edits: Edits, router: string, uses: Use[]): void {
  const lists = new Map<t.ArrayExpression, t.Node[]>()
  for (const use of uses) {
    const list = parentOf(use.node)!
    if (list.type === 'ArrayExpression') lists.set(list, [...(lists.get(list) ?? []), use.node])
    else edits.replace(use.node, callOf(use.node) ? `${router}.${use.method}` : `() => ${router}.${use.method}()`)
  }
  // The router is as stable as its methods, and is listed once for them all.
  for (const [list, nodes] of lists) {
    const items = list.elements.filter((item) => item !== null)
    const isListed = items.some((item) => edits.file.bindingOf(item)?.name === router)
    const changes = nodes.map((node, position): [t.Node, Code[]] => [node, isListed || position > 0 ? [] : [router]])
    rewriteList(edits, items, new Map(changes))
  }
}

/** Undefined unless every name of `{ push, back }` can become a member again. */
function usesOfPattern(file: SourceFile, { properties }: t.ObjectPattern): Use[] | undefined {
  const uses: Use[] = []
  for (const item of properties) {
    const binding = item.type === 'ObjectProperty' ? file.bindingOf(item.value) : undefined
    const method = keyName(item)
    if (!binding || method === undefined) return undefined
    uses.push(...binding.references.map((node) => ({ node, method })))
  }
  return uses.every((use) => canBind(file, use)) ? uses : undefined
}

function bindVariable(edits: Edits, id: t.Node): void {
  const { file } = edits
  const { name = '', references = [] } = file.bindingOf(id) ?? {}
  const uses = references.flatMap((reference): Use[] => {
    const member = memberOn(reference)
    const use = member && { node: member, method: keyName(member) ?? '' }
    if (use) return !callOf(member) && canBind(file, use) ? [use] : []
    const declarator = declaratorOf(reference)
    const taken = declarator?.id.type === 'ObjectPattern' ? usesOfPattern(file, declarator.id) : undefined
    const statement = declarator && (parentOf(declarator) as t.VariableDeclaration)
    if (!taken || statement!.declarations.length > 1) return []
    removeStatement(edits, statement!)
    return taken
  })
  bind(edits, name, uses)
}

function bindMethods(file: SourceFile): string {
  const edits = new Edits(file)
  const named = new Map<t.Node | undefined, string[]>()
  for (const call of file.nodes('CallExpression')) {
    const id = isImported(file, call.callee, 'next/navigation', 'useRouter') ? declaratorOf(call)?.id : undefined
    if (id?.type === 'Identifier') bindVariable(edits, id)
    const uses = id?.type === 'ObjectPattern' ? usesOfPattern(file, id) : undefined
    if (!uses) continue
    const owner = enclosingFunction(call)
    const earlier = named.get(owner) ?? []
    const router = freeName(['router', 'appRouter'], (name) => file.isNameTaken(name, owner) || earlier.includes(name))
    named.set(owner, [...earlier, router])
    edits.replace(id!, router)
    bind(edits, router, uses)
  }
  return edits.toString()
}

/** `const { back } = useRouter()` becomes `router.back()`, in TypeScript that this run took off next/router. */
export const boundMethodsStep: Step = {
  transforms: ['router', 'routes', 'repair'],
  run(context) {
    const { project, original } = context
    const hadRouter = new Set(original.sourceFilesMatching(MAY_USE_ROUTER))
    const mayTake = new Set(project.sourceFilesMatching(MAY_TAKE_METHOD))
    const paths = project
      .sourceFilesMatching(MAY_USE_ROUTER)
      .filter(
        (path) => mayTake.has(path) && isTypeScriptPath(path) && !hadRouter.has(path) && !isHelperFile(project, path),
      )
    return eachFile(context, paths, (file) => ({ text: bindMethods(file) }))
  },
}
