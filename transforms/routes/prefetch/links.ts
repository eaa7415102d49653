import type * as t from '@babel/types'
import { valueAt } from '../../../lib/analysis/value.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { attributeOf, attributeValue, hasSpread } from '../../../lib/source/attributes.js'
import { keyName, unwrap } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { flagOf } from '../../shared/next/links.js'
import { ANY_TARGET, targetsOf, type Target } from '../../shared/next/url-targets.js'
import { canBeAnchor, makeAnchors } from '../../shared/edits/anchors.js'
import { repointLink, UNPREFETCHED_HELPER_LINK, UNPREFETCHED_LINK } from '../../shared/edits/link-source.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { sourcesMatching, type Pass } from '../pass.js'
import { linkUsesOf, type LinkModule } from './link-uses.js'
import { repointMdxLinks } from './mdx.js'
import { filesUnderApp, pathsAt } from './targets.js'
import { UnsafeUrls } from './unsafe-urls.js'

/** What all links of a run share. */
interface Context {
  unsafe: UnsafeUrls
  /** The files that ran under `app/` before this run. */
  wasUnderApp: ReadonlySet<string>
  /** Whether some code may hand a link `prefetch={true}` through a spread or a wrapper. */
  handsOnPrefetch: boolean
}

function handsOnPrefetch(project: Project, files: ReadonlySet<string>): boolean {
  const isOn = (value: t.Node | undefined): boolean => value?.type !== 'BooleanLiteral' || value.value
  return sourcesMatching(project, files, /prefetch/).some(
    (file) =>
      file.nodes('JSXOpeningElement').some((element) => flagOf(element, 'prefetch') !== false) ||
      file.nodes('ObjectProperty').some((property) => keyName(property) === 'prefetch' && isOn(unwrap(property.value))),
  )
}

const isFollowedBySpread = ({ attributes }: t.JSXOpeningElement, attribute: t.Node): boolean =>
  attributes.some(({ type, start }) => type === 'JSXSpreadAttribute' && start! > attribute.start!)

function pathsOfLink({ project, file }: Rewrite, { openingElement: element }: t.JSXElement): Target[] {
  const href = attributeOf(element, 'href')
  if (!href || isFollowedBySpread(element, href)) return [ANY_TARGET]
  return ['href', 'as']
    .flatMap((name) => attributeValue(element, name) ?? [])
    .flatMap((url) => pathsAt(project, valueAt(file, url)))
}

/** Whether the element may prefetch what it must not. */
function prefetchesUnsafeUrl(context: Context, rewrite: Rewrite, link: t.JSXElement, targets: Target[]): boolean {
  const { unsafe, wasUnderApp } = context
  const element = link.openingElement
  const attribute = attributeOf(element, 'prefetch')
  const isOverridden =
    context.handsOnPrefetch && (attribute ? isFollowedBySpread(element, attribute) : hasSpread(element))
  const flag = flagOf(element, 'prefetch')
  if (attribute && flag === false && !isOverridden) return false
  // In code that was written for app/, `prefetch` means what its author wanted.
  const loadsData = (isOverridden || flag !== false) && !wasUnderApp.has(rewrite.file.path)
  return targets.some((target) => unsafe.has(target) || (loadsData && unsafe.isPerRequestPage(target)))
}

function turnPrefetchOff({ file, edits }: Rewrite, { openingElement: element }: t.JSXElement): void {
  const attribute = attributeOf(element, 'prefetch')
  if (attribute) return edits.replace(attribute, 'prefetch={false}')
  const last = element.attributes.at(-1) ?? element.name
  const hasOwnLine = file.text.slice(file.lineStart(last.start!), last.start!).trim() === ''
  edits.insert(last.end!, `${hasOwnLine ? `\n${file.indentOf(last)}` : ' '}prefetch={false}`)
}

/** Whether `prefetch={false}` can stand for what the link has. A computed value would leave its variable unused. */
function takesAttribute({ openingElement: element }: t.JSXElement): boolean {
  const attribute = attributeOf(element, 'prefetch')
  return !attribute || (flagOf(element, 'prefetch') !== undefined && !isFollowedBySpread(element, attribute))
}

function stopPrefetches(context: Context, rewrite: Rewrite, module: LinkModule): void {
  const { unsafe } = context
  const { project, file } = rewrite
  const { links, hosts, isHandedOut } = linkUsesOf(rewrite, module)
  const isPlain = module === 'next/link'
  const isUnsafe = (link: t.JSXElement, targets = pathsOfLink(rewrite, link)): boolean =>
    prefetchesUnsafeUrl(context, rewrite, link, targets)
  const hrefsOf = ({ openingElement: element }: t.JSXElement): Target[] =>
    hasSpread(element) ? [ANY_TARGET] : pathsAt(project, valueAt(file, attributeValue(element, 'href')!))

  const unsafeLinks = links.filter((link) => isUnsafe(link))
  const needsHelper =
    (isHandedOut && (unsafe.has(ANY_TARGET) || (context.handsOnPrefetch && unsafe.isPerRequestPage(ANY_TARGET)))) ||
    hosts.some((host) => isUnsafe(host, hrefsOf(host))) ||
    !unsafeLinks.every(takesAttribute)
  if (needsHelper) return repointLink(rewrite, module, isPlain ? UNPREFETCHED_LINK : UNPREFETCHED_HELPER_LINK)

  // A link would call a handler twice on the click: as if it were a page, and then as a document.
  const leadsToHandler = (link: t.JSXElement): boolean => {
    const href = attributeValue(link.openingElement, 'href')
    return !!href && targetsOf(valuesOf(project), valueAt(file, href)).every((url) => unsafe.isHandler(url))
  }
  const anchors = links.filter((link) => isPlain && canBeAnchor(rewrite, link) && leadsToHandler(link))
  makeAnchors(rewrite, anchors)
  for (const link of unsafeLinks) if (!anchors.includes(link)) turnPrefetchOff(rewrite, link)
}

/**
 * The App Router requests the target of each link in view, where the Pages Router loaded only its code.
 * The files of earlier runs count too: this run may have turned their target into a route handler.
 */
export const stopLinkPrefetches: Pass = (stage) => {
  const { project, before } = stage
  const files = filesUnderApp(project)
  const context: Context = {
    unsafe: new UnsafeUrls(stage),
    wasUnderApp: filesUnderApp(before),
    handsOnPrefetch: handsOnPrefetch(project, files),
  }
  const hasUnsafeUrls = context.unsafe.has(ANY_TARGET)
  if (!hasUnsafeUrls && !context.handsOnPrefetch) return {}

  const changes = sourcesMatching(project, files, /\/link(\.\w+)?['"]/).flatMap((file): FileChange[] => {
    const rewrite = new Rewrite(project, file)
    stopPrefetches(context, rewrite, 'next/link')
    stopPrefetches(context, rewrite, 'navigation/link')
    const text = rewrite.finish()
    return text === file.text ? [] : [{ path: file.path, text }]
  })
  return { changes: [...changes, ...(hasUnsafeUrls ? repointMdxLinks(project, files) : [])] }
}
