import type * as t from '@babel/types'
import { exportedValue } from '../../../../lib/analysis/exports.js'
import type { Route } from '../../../../lib/project/model.js'
import { isComponentName } from '../../../../lib/source/hooks.js'
import { isImported } from '../../../../lib/source/imported.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { contains, isFunction, parentOf, unwrap } from '../../../../lib/source/tree.js'
import { childrenUse, inspectsElement } from '../model/children.js'
import type { AppModel } from '../model/model.js'
import type { Region } from '../model/region.js'
import { staticOf } from '../model/statics.js'
import { maySupply } from '../model/supplied-keys.js'
import { evaluateChildren } from './elements.js'
import { Evaluator } from './evaluate.js'
import { execute, inlineCall, notOneExpression } from './execute.js'
import { PAGE, PROPS, type Name, type Names } from './names.js'
import { COMPONENT, PAGE_TERM, UNDEFINED, type Scope, type Term } from './terms.js'

/** One element or call around the page: `<Site><Tabs>{page}</Tabs></Site>` has two. */
export interface Layer {
  /** With `PAGE` for what it wraps. */
  code: string
  /** The same for two layers that differ only in how they are written. */
  key: string
  /** Its tag, or the function that it calls. */
  head: string
}

const IGNORED = new Set(['start', 'end', 'loc', 'extra', 'range', 'selfClosing', 'closingElement'])

function keyOf(node: t.Node): string {
  const lines = (text: string): string =>
    text
      .replace(/\s*\n\s*/g, '\n')
      .replace(/^\n|\n$/g, '')
      .replaceAll('\n', ' ')
  return JSON.stringify(node, (key, value: unknown) => {
    if (IGNORED.has(key)) return undefined
    if (key === 'children')
      return (value as t.Node[]).map((child) => (child.type === 'JSXText' ? lines(child.value) : child)).filter(Boolean)
    return typeof value === 'object' && value !== null && 'type' in value ? unwrap(value as t.Node) : value
  })
}

export function parseCode(code: string, isTypeScript: boolean): { file: SourceFile; node: t.Node } {
  const file = new SourceFile(isTypeScript ? 'layout.tsx' : 'layout.jsx', `(${code})`)
  return { file, node: unwrap((file.program.body[0] as t.ExpressionStatement).expression) }
}

/** The layers of an expression, from the outermost to the one next to the page. */
function splitLayers(code: string, isTypeScript: boolean): Layer[] {
  const { file, node } = parseCode(code, isTypeScript)
  if (file.textOf(node) === PAGE) return []
  const pages = file.nodes('JSXElement').filter((element) => file.textOf(element) === PAGE)
  const parts: t.Node[] = 'children' in node ? node.children : node.type === 'CallExpression' ? node.arguments : []
  const inner = parts.find(
    (part) =>
      /^(JSX(Element|Fragment)|CallExpression)$/.test(
        (part.type === 'JSXExpressionContainer' ? part.expression : part).type,
      ) &&
      pages.length > 0 &&
      pages.every((page) => contains(part, page)),
  )
  const own = inner
    ? file.text.slice(node.start!, inner.start!) + PAGE + file.text.slice(inner.end!, node.end!)
    : file.textOf(node)
  const head =
    node.type === 'JSXElement' ? node.openingElement.name : node.type === 'CallExpression' ? node.callee : undefined
  const layer = { code: own, key: keyOf(parseCode(own, isTypeScript).node), head: head ? file.textOf(head) : '' }
  if (!inner) return [layer]
  return [
    layer,
    ...splitLayers(file.textOf(inner.type === 'JSXExpressionContainer' ? inner.expression : inner), isTypeScript),
  ]
}

/** The layers as one expression again. */
export function joinLayers(layers: readonly Layer[], isTypeScript: boolean): string {
  return layers.reduceRight((inner, { code }) => {
    const { file } = parseCode(code, isTypeScript)
    const page = file.nodes('JSXElement').find((element) => file.textOf(element) === PAGE)
    const needsBraces = !inner.startsWith('<') && !!page && 'children' in parentOf(page)!
    return code.replaceAll(PAGE, () => (needsBraces ? `{${inner}}` : inner))
  }, PAGE)
}

export function evaluatorFor(names: Names, app: AppModel, route: Route, path: string): Evaluator {
  const { project } = names
  return new Evaluator(names, {
    path,
    uses: app.uses,
    staticValue: (name) => staticOf(project, path, name),
    maySupply: (key) => maySupply(project, { ...route, file: path }, key),
  })
}

/** What `_app` puts around one page, as far as the page's statics decide it. */
export function layersOf(names: Names, app: AppModel, region: Region, route: Route, path = route.file): Layer[] {
  const evaluator = evaluatorFor(names, app, route, path)
  const { nodes, statements, isRestOfBody } = region
  const rendered = (scope: Scope): Term => {
    const inner = { ...scope, root: nodes.length === 1 ? nodes[0]! : parentOf(nodes[0]!)! }
    return nodes[0]!.type.startsWith('JSX')
      ? evaluateChildren(evaluator, nodes, inner).term
      : evaluator.evaluate(nodes[0]!, inner)
  }
  // With a root that declares nothing, each variable of `_app` is looked up.
  const scope: Scope = { file: app.file, root: app.uses.pages[0]!, values: new Map() }
  const term = isRestOfBody
    ? execute(evaluator, [...statements, ...nodes], scope, () => UNDEFINED)
    : execute(evaluator, statements, scope, rendered)
  if (!term.text.includes(PAGE) || term.text.includes(COMPONENT.text)) throw notOneExpression(app.file, nodes[0]!)
  return splitLayers(term.text, names.project.isTypeScript)
}

/** The layers of a layout file that is already there. Undefined if the file is more than one expression around `children`. */
export function layersOfFile(names: Names, path: string): Layer[] | undefined {
  const { project } = names
  const component = exportedValue(project, path, 'default')
  if (!component) return undefined
  if (component.file.path !== path) {
    const tag = names.ofDefinition(component, 'Layout')
    return splitLayers(`<${tag}>${PAGE}</${tag}>`, project.isTypeScript)
  }
  const node = component.file.resolve(component.node)
  if (!isFunction(node)) return undefined
  const evaluator = new Evaluator(names, { path, staticValue: () => undefined, maySupply: () => false })
  const source = { node, scope: { file: component.file, root: node, values: new Map() } }
  const term = inlineCall(evaluator, { text: '', source }, [
    { text: 'props', fields: new Map([['children', PAGE_TERM]]) },
  ])
  return term && splitLayers(term.text, project.isTypeScript)
}

/** Whether another file can have the name too, by an import or by calling the same hook. */
export const isPortable = ({ importable, call }: Name): boolean => !!importable || !!call

/**
 * Whether a layout function or component reads or clones the element that it is given, as in `page.props.title`.
 * Under `app/`, `children` is not the page's element.
 */
export function needsElement({ project }: Names, { definition, local }: Name): boolean {
  if (!definition) return false
  const { file, node } = definition
  if (isImported(file, node, 'react', 'cloneElement', 'Children')) return true
  const takesElement = isFunction(node) && !isComponentName(local)
  return (takesElement && inspectsElement(project, definition, [])) || childrenUse(project, definition) === 'inspects'
}

/** Whether a layer can be in a layout file, which has neither the page's code, nor its props, nor its element. */
export function fitsLayoutFile(names: Names, { code, head }: Layer): boolean {
  const inspects = head.endsWith('.cloneElement') || names.usedIn(head).some((name) => needsElement(names, name))
  return !inspects && !code.includes(PROPS) && names.usedIn(code).every(isPortable)
}
