import type * as t from '@babel/types'
import { importOf } from '../../lib/analysis/definitions.js'
import type { Project } from '../../lib/project/model.js'
import { attributeOf, attributeValue, hasSpread } from '../../lib/source/attributes.js'
import { isImported, originOf } from '../../lib/source/imported.js'
import { hostTagOf, isBlankText } from '../../lib/source/jsx.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { closest, findAll, stringValue } from '../../lib/source/tree.js'
import { flagOf } from '../shared/next/links.js'
import { reachOf } from '../shared/next/rendered-code.js'
import { isFromHelper } from '../shared/helpers/rewrite.js'
import { nodesWithKey, stringsBehind } from '../../lib/analysis/written.js'

export const HINT = 'app-router/link-hint'

/** Whether a component in the link reports its status: the hint of an earlier run, or one of the app's own. */
function hasHint(project: Project, file: SourceFile, link: t.JSXElement): boolean {
  const readsStatus = (source: SourceFile, node: t.Node): boolean =>
    findAll(node, 'CallExpression').some(
      ({ callee }) => importOf(project, { file: source, node: callee })?.name === 'useLinkStatus',
    )
  return findAll(link, 'JSXOpeningElement').some((element) => {
    if (element === link.openingElement) return false
    if (isFromHelper(project, file, element.name, HINT, 'LinkHint')) return true
    const origin = originOf(file, element.name)
    const target = origin && project.resolve(file.path, origin.source)
    if (!target) return readsStatus(file, file.resolve(element.name))
    return reachOf(project, [target], origin.name).code.some((code) => readsStatus(code.file, code.node))
  })
}

function clonesChild(file: SourceFile, link: t.JSXElement): boolean {
  const values = link.children.flatMap((child) =>
    child.type === 'JSXExpressionContainer' ? [file.resolve(child.expression)] : [],
  )
  return values
    .flatMap((value) => [value, ...findAll(value, 'CallExpression')])
    .some((node) => node.type === 'CallExpression' && isImported(file, node.callee, 'react', 'cloneElement'))
}

const LEGACY_PROP = /^legacyBehavior$/
const MAY_SET_LEGACY_PROP = /legacyBehavior/

/** Whether any code sets `legacyBehavior`, which spread props could then bring to a link. */
const hasLegacyLinks = (project: Project): boolean =>
  project
    .sourceFilesMatching(MAY_SET_LEGACY_PROP)
    .flatMap((path) => project.source(path) ?? [])
    .some(
      (file) =>
        nodesWithKey(file, LEGACY_PROP).length > 0 ||
        file.nodes('JSXOpeningElement').some((tag) => attributeOf(tag, 'legacyBehavior')),
    )

/** Whether one more child can go in the link with no other effect, and would ever show. */
export function canTakeHint(project: Project, file: SourceFile, link: t.JSXElement): boolean {
  const element = link.openingElement
  const isOpen = hasSpread(element)
  // A legacy link takes exactly one child.
  const mayBeLegacy = flagOf(element, 'legacyBehavior') !== false || (isOpen && hasLegacyLinks(project))
  const hasOtherContent = ['children', 'dangerouslySetInnerHTML'].some((name) => attributeOf(element, name))
  const isEmpty = link.children.every(isBlankText)
  const leavesPage = attributeOf(element, 'download') || stringValue(attributeValue(element, 'target')) === '_blank'
  // These Tailwind classes style every child but the last, so a new last child would move the others.
  const spacesChildren = stringsBehind(project, { file, node: element }).some((text) =>
    /\b(space|divide)-[xy]\b/.test(text),
  )
  const isInSvg = closest(link, (node) => node.type === 'JSXElement' && hostTagOf(node.openingElement) === 'svg')
  if (mayBeLegacy || hasOtherContent || isEmpty || leavesPage || spacesChildren || isInSvg) return false
  return !clonesChild(file, link) && !hasHint(project, file, link)
}
