import type * as t from '@babel/types'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Project } from '../../../lib/project/model.js'
import { canCallHooks, functionName } from '../../../lib/source/hooks.js'
import { isClass } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  calleeName,
  callOf,
  closest,
  isCall,
  isFunction,
  keyName,
  memberOn,
  parentOf,
  withWrappers,
} from '../../../lib/source/tree.js'

/** A component or a hook whose render evaluates some expression. */
export interface Renderer {
  file: SourceFile
  owner: t.Function | t.Class
  /** The expression is in its own text, and not in a function that it calls by name. */
  isDirect: boolean
  /** Not every render evaluates it: it is in a `useMemo`, an initial state or a constructor. */
  isCached: boolean
}

const CACHES = /^(useState|useReducer|useRef|useMemo)$/
const CALLS_AT_ONCE = /^(useState|useReducer|useMemo|map|flatMap|filter|find|findIndex|some|every|forEach|reduce)$/

const isScope = (node: t.Node): boolean => isFunction(node) || node.type === 'ClassProperty'

/** The renders that evaluate `node`, through the app's own functions. Effects and event handlers are none. */
export function renderersOf(project: Project, { file, node }: Located, seen = new Set<t.Node>()): Renderer[] {
  const scope = closest(node, isScope)
  if (!scope || seen.has(node)) return []
  seen.add(node)
  const cache = closest(node, (outer) => outer === scope || (isCall(outer) && CACHES.test(calleeName(outer) ?? '')))
  const isCached = cache !== scope
  const outward = (use: Located, isByName: boolean): Renderer[] =>
    renderersOf(project, use, seen).map((found) => ({
      ...found,
      isDirect: found.isDirect && !isByName,
      isCached: found.isCached || isCached,
    }))

  const owner = parentOf(parentOf(scope)!)
  if (isClass(owner) && owner.superClass) {
    const isRender = keyName(scope) === 'render'
    const runs = isRender || keyName(scope) === 'constructor' || !isFunction(scope)
    return runs && isComponentClass(file, owner) ? [{ file, owner, isDirect: true, isCached: !isRender }] : []
  }
  if (!isFunction(scope) || scope.async) return []
  const parent = parentOf(withWrappers(scope))
  if (callOf(scope) || (isCall(parent) && CALLS_AT_ONCE.test(calleeName(parent) ?? ''))) {
    return outward({ file, node: scope }, false)
  }
  if (/^use[A-Z]/.test(functionName(scope) ?? '') || canCallHooks(file, scope)) {
    return [{ file, owner: scope, isDirect: true, isCached }]
  }
  return callsOf(project, file, scope).flatMap((call) => outward(call, call.file !== file || !isInner(scope)))
}

const isInner = (fn: t.Function): boolean => !!closest(fn, isFunction)

const isComponentClass = (file: SourceFile, { superClass }: t.Class): boolean =>
  /(^|\.)((Pure)?Component|App)$/.test(file.textOf(superClass!))

/** Where a function is called: `read()`, `useState(read)`, or `session.read()` for one in an object. */
function callsOf(project: Project, file: SourceFile, fn: t.Function): Located[] {
  const isCalled = ({ node }: Located): boolean => {
    const parent = parentOf(withWrappers(node))
    return !!callOf(node) || (isCall(parent) && CALLS_AT_ONCE.test(calleeName(parent) ?? ''))
  }
  const uses = [{ file, node: fn }, ...usesOf(project, file, fn)]
  const members = uses.flatMap((use) => {
    const property = use.node.type === 'ObjectMethod' ? use.node : parentOf(use.node)
    const object = property && parentOf(property)
    if (object?.type !== 'ObjectExpression') return []
    return usesOf(project, use.file, object).flatMap(({ file, node }) => {
      const member = memberOn(node)
      return member && keyName(member) === keyName(property!) ? [{ file, node: member }] : []
    })
  })
  return [...uses.slice(1), ...members].filter(isCalled)
}

/** The names that stand for a value, in its own file and in those that import it. */
function usesOf(project: Project, home: SourceFile, value: t.Node): Located[] {
  const paths = new Set([home.path])
  for (const path of closest(value, isFunction) ? [] : paths) {
    const leadsHome = path === home.path || project.importsOf(path).some(({ kind }) => kind === 're-export')
    if (leadsHome) for (const importer of project.importersOf(path)) paths.add(importer)
  }
  return [...paths].flatMap((path) => {
    const file = project.sourceFiles.includes(path) ? project.source(path) : undefined
    if (!file) return []
    const mayLeadHome = (source: t.Node): boolean =>
      source.type !== 'ImportDeclaration' || paths.has(project.resolve(path, source.source.value) ?? '')
    return file.bindings
      .filter(({ kind, declaration }) => (kind === 'import' ? mayLeadHome(parentOf(declaration)!) : file === home))
      .flatMap(({ references }) => references.map((node) => ({ file, node })))
      .filter((use) => definitionOf(project, use).node === value)
  })
}
