import { posix } from 'node:path'
import type * as t from '@babel/types'
import { hostTagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { parentOf } from '../../../lib/source/tree.js'
import { findSpecialFile } from '../../shared/next/app-paths.js'
import { helperFolder } from '../../shared/helpers/locate.js'
import { isFromHelper, Rewrite } from '../../shared/helpers/rewrite.js'
import { LIBRARIES } from '../../shared/libraries/index.js'
import type { StyleRegistry } from '../../shared/libraries/library.js'
import { hold, movesReaching, reachedByMoves, type Pass, type Stage } from '../pass.js'
import { findChildrenSlot } from './children.js'

const MAY_HAVE_PROVIDER = /(Cache|Theme|Mantine)Provider/

const scriptsOf = (stage: Stage): string[] => [...reachedByMoves(stage)].filter((path) => /\.[cm]?[jt]sx?$/.test(path))

/** The app's own providers of a style cache now get their rules into the served HTML, as `_document` did for them. */
export const adaptStyleProviders: Pass = (stage) => {
  const { project, staying } = stage
  const scripts = scriptsOf(stage)
  const findings = scripts.flatMap((path) =>
    LIBRARIES.flatMap(({ unsentStyles }) => unsentStyles?.(project, path) ?? []).map(({ line, message }) =>
      hold(stage, movesReaching(stage, path), 'custom-document', { file: path, line }, message),
    ),
  )
  const shared = project.reachedFrom(staying.flatMap(({ entries }) => entries))
  const worthParsing = new Set(project.sourceFilesMatching(MAY_HAVE_PROVIDER))
  const changes = scripts.flatMap((path) => {
    const isOwn = !path.startsWith(`${helperFolder(project, 'app-router')}/`)
    const file = isOwn && worthParsing.has(path) ? project.source(path) : undefined
    if (!file) return []
    const rewrite = new Rewrite(project, file)
    for (const library of LIBRARIES) library.adaptStyleProviders?.(rewrite, shared.has(path))
    const text = rewrite.finish()
    return text === file.text ? [] : { path, text }
  })
  return { changes, findings }
}

/** `{children}` with the components around it, up to the nearest HTML element. */
function wrappedChildrenIn(file: SourceFile): t.Node | undefined {
  let node = findChildrenSlot(file)
  for (
    let outer = node && parentOf(node);
    outer?.type === 'JSXElement' && !hostTagOf(outer.openingElement);
    outer = parentOf(outer)
  )
    node = outer
  return node
}

/** Under `app/`, the rules of these libraries reach the served HTML only through a registry. */
export const addStyleRegistries: Pass = (stage) => {
  const { project, root } = stage
  const file = project.source(findSpecialFile(project, root, 'layout')!)!
  // What `_document` collected may be the rules of a package's components, which no code of the app shows.
  const reached = [...scriptsOf(stage), ...project.reachedFrom(project.documentFile ? [project.documentFile] : [])]
  const shells = project
    .importsOf(file.path)
    .flatMap(({ target }) => (target && posix.dirname(target) === root && project.source(target)) || [])
  const isMounted = ({ helper, component, doesItsJob }: StyleRegistry): boolean =>
    [file, ...shells].some((owner) =>
      owner
        .nodes('JSXOpeningElement')
        .some(
          ({ name }) => isFromHelper(project, owner, name, helper, component) || doesItsJob?.(project, owner, name),
        ),
    )
  const missing = LIBRARIES.flatMap(({ styleRegistry }) => styleRegistry ?? []).filter(
    (registry) => !isMounted(registry) && reached.some((path) => registry.isUsedIn(project, path)),
  )
  if (missing.length === 0) return {}
  const app = wrappedChildrenIn(file)
  if (!app) throw new Error(`${file.path} does not render {children} itself, so a style registry has no place`)
  const rewrite = new Rewrite(project, file)
  for (const { helper, component } of missing) {
    const tag = rewrite.helper(helper, component)
    rewrite.edits.wrap(app, `<${tag}>`, `</${tag}>`)
  }
  return { changes: [{ path: file.path, text: rewrite.finish() }] }
}
