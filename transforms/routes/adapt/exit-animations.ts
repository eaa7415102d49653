// A wrapper such as <AnimatePresence> keeps the child that leaves mounted, while it animates out. Under `app/` that child
// shows the new page at once, so the exit is of the wrong page, and may never end.
import type * as t from '@babel/types'
import { constantOf, UNKNOWN } from '../../../lib/analysis/constants.js'
import { packageExportOf } from '../../../lib/analysis/definitions.js'
import type { Located } from '../../../lib/analysis/modules.js'
import { Flow } from '../../../lib/analysis/reads.js'
import { usesOfValue } from '../../../lib/analysis/uses.js'
import { isWrittenOut, valueAt } from '../../../lib/analysis/value.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Project } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { attributeName, attributeOf, attributeValue, removeAttribute } from '../../../lib/source/attributes.js'
import { renderedChildren } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { shiftLines } from '../../../lib/source/statements.js'
import { closest, contains, enclosingFunction, parentOf } from '../../../lib/source/tree.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { entriesOf, hold, movesReaching, reachedByMoves, type Pass, type Stage } from '../pass.js'

const MAY_ANIMATE = /AnimatePresence|SwitchTransition|TransitionGroup|next-page-transitions/
const WRAPPER =
  /^(framer-motion|motion\/react)#AnimatePresence$|^react-transition-group#(SwitchTransition|TransitionGroup)$|^react-transition-group\/(\w+\/)?(SwitchTransition|TransitionGroup)#|^next-page-transitions#/

interface Presence {
  file: SourceFile
  element: t.JSXElement
  isMotion: boolean
}

/** Each expression and element that holds the page, from the `children` of the layouts down into the app's components. */
function holdersOfPage(stage: Stage): Map<t.Node, SourceFile> {
  const values = valuesOf(stage.project)
  const holders = new Map<t.Node, SourceFile>()
  const flow = new Flow(values, {
    stopsAt(step, trail) {
      if (step.taken.length + step.within.length > 0) return step.taken.length > 0
      holders.set(step.node, step.file)
      const parent = parentOf(step.node)
      if (parent?.type === 'JSXElement' || parent?.type === 'JSXFragment') trail.from({ ...step, node: parent })
      return false
    },
  })
  const layouts = stage.moves.flatMap((move) => entriesOf(stage, move).filter((path) => path !== move.page))
  for (const layout of [...new Set(layouts)].flatMap((path) => values.ofExport(path, 'default')))
    if (isWrittenOut(layout)) flow.enter(layout, { taken: [], within: ['0', 'children'] })
  return holders
}

function presenceAt(project: Project, element: t.Node, file: SourceFile): Presence[] {
  if (element.type !== 'JSXElement') return []
  const origin = packageExportOf(project, { file, node: element.openingElement.name })
  return origin && WRAPPER.test(`${origin.source}#${origin.name}`)
    ? [{ file, element, isMotion: origin.name === 'AnimatePresence' }]
    : []
}

function hasChangingKey(project: Project, file: SourceFile, node: t.Node): boolean {
  const key = node.type === 'JSXElement' ? attributeValue(node.openingElement, 'key') : undefined
  return !!key && constantOf(valuesOf(project), valueAt(file, key)) === UNKNOWN
}

/** What the wrapper takes for the page: the outermost element around it, or the expression that gives that. */
function childOf({ element }: Presence, holders: Map<t.Node, SourceFile>): t.Node {
  const inside = [...holders.keys()].filter(
    (node) => node !== element && element.children.some((child) => contains(child, node)),
  )
  const elements = inside.filter(({ type }) => type === 'JSXElement')
  const outermost = elements.filter((node) => !elements.some((other) => other !== node && contains(other, node)))
  const direct = element.children.find((child) => inside.includes(child))!
  return outermost.length === 1 ? outermost[0]! : direct
}

/** Whether code under `app/` also uses the wrapper's component for something other than the page. */
function servesOthers(stage: Stage, { file, element }: Presence, holders: Map<t.Node, SourceFile>): boolean {
  const component = enclosingFunction(element)
  const reached = reachedByMoves(stage)
  const isOther = (use: Located): boolean =>
    reached.has(use.file.path) &&
    parentOf(use.node)?.type === 'JSXOpeningElement' &&
    !holders.has(closest(use.node, ({ type }) => type === 'JSXElement')!)
  return !!component && usesOfValue(stage.project, { file, node: component }).found.some(isOther)
}

/** The page gets a parent that never leaves, which also calls what waited for the exit. */
function skipMotionExit(rewrite: Rewrite, { element }: Presence, child: t.Node): void {
  const { file, edits } = rewrite
  const tag = element.openingElement
  const onExit = attributeValue(tag, 'onExitComplete')
  const isAlone = renderedChildren(element).length === 1 && parentOf(child) === element
  const name = rewrite.helper('app-router/without-exit', 'WithoutExit')
  const attributes = (isAlone ? '' : ' key="page"') + (onExit ? ` onExit={${file.textOf(onExit)}}` : '')
  if (onExit && isAlone) removeAttribute(edits, attributeOf(tag, 'onExitComplete')!)
  const indent = file.indentOf(child)
  const inner = indent + file.style.indent
  shiftLines(edits, child, indent, inner)
  edits.wrap(child, `<${name}${attributes}>\n${inner}`, `\n${indent}</${name}>`)
}

/** These read the props of their child, so they are mounted anew with it. False if something waits for its exit. */
function skipTransitionExit({ file, edits }: Rewrite, { element }: Presence, child: t.Node): boolean {
  if (child.type !== 'JSXElement' || renderedChildren(element).length > 1 || parentOf(child) !== element) return false
  const tag = element.openingElement
  const isAwaited = child.openingElement.attributes.some((item) =>
    /^on(Exit|Enter)/.test(attributeName(item) ?? 'onExit'),
  )
  if (isAwaited) return false
  if (!attributeOf(tag, 'key'))
    edits.insert(tag.name.end!, ` ${file.textOf(attributeOf(child.openingElement, 'key')!)}`)
  return true
}

/** Lets the page that leaves go at once. */
export const skipExitAnimations: Pass = (stage) => {
  const { project } = stage
  const candidates = project.sourceFilesMatching(MAY_ANIMATE)
  if (candidates.length === 0 || !candidates.some((path) => reachedByMoves(stage).has(path))) return {}
  const holders = holdersOfPage(stage)
  const isKeyed = (node: t.Node): boolean => holders.has(node) && hasChangingKey(project, holders.get(node)!, node)
  const rewrites = new Map<SourceFile, Rewrite>()
  const findings: Finding[] = []
  for (const presence of [...holders].flatMap(([node, file]) => presenceAt(project, node, file))) {
    const { file, element, isMotion } = presence
    if (!element.children.some((item) => holders.has(item))) continue
    const child = childOf(presence, holders)
    // `<AnimatePresence>{children}</AnimatePresence>` gets its keyed child from a caller.
    const leaves = child.type === 'JSXElement' ? isKeyed(child) : [...holders.keys()].some(isKeyed)
    if (!leaves) continue
    const rewrite = rewrites.get(file) ?? new Rewrite(project, file)
    rewrites.set(file, rewrite)
    const moves = movesReaching(stage, file.path)
    const isShared = servesOthers(stage, presence, holders)
    if (!isShared && isMotion) skipMotionExit(rewrite, presence, child)
    if (isShared || (!isMotion && !skipTransitionExit(rewrite, presence, child))) {
      const message = `This wrapper keeps the page that leaves, and ${isShared ? 'also animates other content' : 'cannot be made to let it go'}.`
      findings.push(hold(stage, moves, 'exit-animation', placeOf(file, element), message))
    } else {
      const routes = moves.filter(({ route }) => route.kind === 'page').map(({ route }) => route.id)
      findings.push({
        code: 'page-transition',
        ...placeOf(file, element),
        message: 'This animated the page that leaves.',
        routes,
      })
    }
  }
  const changes = [...rewrites].map(([file, rewrite]) => ({ path: file.path, text: rewrite.finish() }))
  return { changes, findings }
}
