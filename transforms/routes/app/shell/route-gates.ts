// A gate that waits for a session or for its first effect is closed on every route alike, so no link can lead behind it.
// One that looks at the route can close on a navigation, before the page has had its chance to redirect.
import type * as t from '@babel/types'
import { importOf } from '../../../../lib/analysis/definitions.js'
import type { Project } from '../../../../lib/project/model.js'
import { isImported } from '../../../../lib/source/imported.js'
import { isClass } from '../../../../lib/source/module-exports.js'
import { rootOf } from '../../../../lib/source/outline.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { closest, contains, isFunction, parentOf } from '../../../../lib/source/tree.js'
import type { Withholder } from '../../../shared/boundaries/withholding.js'
import { isHelperFile } from '../../../shared/helpers/locate.js'
import { sourcesMatching } from '../../pass.js'
import { followProps } from '../model/props.js'

const ROUTERS = /^next\/(compat\/router|router|navigation)$/

/** The helpers count, since they have the URL and the props of the page. */
const importsRoute = (project: Project, path: string): boolean =>
  project
    .importsOf(path)
    .some(({ specifier, target }) => ROUTERS.test(specifier) || (!!target && isHelperFile(project, target)))

const knowsRoute = (project: Project, path: string): boolean =>
  isHelperFile(project, path) || [...project.reachedFrom([path])].some((file) => importsRoute(project, file))

/** Whether the code, or what it calls, can tell which route is shown. The components that it renders have no say. */
function mayReadRoute(project: Project, file: SourceFile, code: t.Node, seen = new Set<t.Node>()): boolean {
  if (seen.has(code)) return false
  seen.add(code)
  return file.referencesIn(code).some((node) => {
    if (node.type === 'JSXIdentifier') return false
    const binding = file.bindingOf(node)
    if (!binding) return /^(location|window|document)$/.test(file.globalName(node) ?? '')
    const target = binding.kind === 'import' ? importOf(project, { file, node }) : undefined
    if (target) return target.path ? knowsRoute(project, target.path) : ROUTERS.test(target.source)
    return !contains(code, binding.identifier) && mayReadRoute(project, file, binding.declaration, seen)
  })
}

/** Whether a context that the file can read is provided by code that knows the route. */
function mayBeToldRoute(project: Project, { path }: SourceFile): boolean {
  const homes = sourcesMatching(project, project.reachedFrom([path]), /createContext/).filter((file) =>
    file.nodes('CallExpression').some(({ callee }) => isImported(file, callee, 'react', 'createContext')),
  )
  const rendersPartOf = (home: string, user: SourceFile): boolean =>
    user
      .nodes('JSXOpeningElement')
      .some(({ name }) => importOf(project, { file: user, node: rootOf(name) })?.path === home)
  return homes.some(
    (home) =>
      importsRoute(project, home.path) ||
      project
        .importersOf(home.path)
        .some((user) => importsRoute(project, user) && rendersPartOf(home.path, project.source(user)!)),
  )
}

/** Whether the wrapper decides the same for every route. */
export function ignoresRoute(project: Project, { file, node, doubt }: Withholder): boolean {
  const tag = parentOf(node)
  const isTag = tag?.type === 'JSXOpeningElement'
  const isLocal = (name: t.Node): boolean => (file.bindingOf(name)?.scope ?? file.program) !== file.program
  // A package's component knows only what it is given.
  if (doubt === 'delays' || (isTag && !tag.attributes.some((item) => file.referencesIn(item).some(isLocal))))
    return true
  const isComponent = (outer: t.Node): boolean => isClass(outer) || (isFunction(outer) && outer.type !== 'ClassMethod')
  const owner = isComponent(node) ? node : closest(node, isComponent)
  if (!owner) return false
  const takesOnlyChildren = followProps(file, owner).reads.every(({ taken }) => taken[0] === 'children')
  return takesOnlyChildren && !mayReadRoute(project, file, owner) && !mayBeToldRoute(project, file)
}
