// React 19 puts a <title>, a <meta> or a <link> in the head wherever it is rendered, but it shows every one.
// So a <Head> needs the helper only where another may set the same tag, or for a tag that React leaves in the body.
import type * as t from '@babel/types'
import { definitionOf, packageExportOf } from '../../../lib/analysis/definitions.js'
import type { Located } from '../../../lib/analysis/modules.js'
import { stringsIn } from '../../../lib/analysis/written.js'
import type { Project, Route } from '../../../lib/project/model.js'
import { closest, isFunction, parentOf } from '../../../lib/source/tree.js'
import { specialNameOf } from '../../shared/boundaries/server-code.js'
import { findSpecialFile } from '../../shared/next/app-paths.js'
import { reachedByMoves, type Stage } from '../pass.js'
import { viewportFields } from './fields.js'
import { existingTags, turnedOffIn } from './levels.js'
import { knownText } from './portable.js'
import { mayBe } from './precedence.js'
import { Sites, type HeadSite, type Mount } from './sites.js'
import type { Tag } from './tags.js'
import { titleWritesFrom } from './title-writes.js'

/** The charset and the viewport that Next.js writes anyway. */
export function isBuiltIn({ identity, attributes }: Tag, { file }: Located): boolean {
  if (identity === 'charSet') return true
  return identity === 'name:viewport' && viewportFields(knownText(attributes.get('content')), file.style)?.length === 0
}

const isJsonLd = ({ identity, attributes }: Tag): boolean =>
  identity === 'script' && knownText(attributes.get('type')) === 'application/ld+json'

function worksAlone(tag: Tag, site: HeadSite): boolean {
  if (tag.identity === 'name:viewport' || tag.identity === 'charSet') return isBuiltIn(tag, site)
  const staysInBody = ['itemProp', 'onLoad', 'onError'].some((name) => tag.attributes.has(name))
  return (
    isJsonLd(tag) || (!staysInBody && /^(title$|(name|property|httpEquiv):|link:(?!.*stylesheet))/.test(tag.identity))
  )
}

/** Whether next/head showed only one of the two. Metas with one `property` were all shown. */
function clash(a: Tag, b: Tag): boolean {
  if (a.identity === 'charSet' || b.identity === 'charSet') return false
  if (a.identity === '*' || b.identity === '*' || (a.key !== undefined && a.key === b.key)) return true
  return a.identity === b.identity && /^(title$|(name|httpEquiv):)/.test(a.identity)
}

/** JSON-LD stays in the body, where it would count as a child of `<Stack>` or `<div className="space-y-4">`. */
function isAmongSpacedChildren(project: Project, { file, node }: Mount): boolean {
  const own = closest(node, ({ type }) => type === 'JSXElement')
  const parent = own && closest(own, (outer): outer is t.JSXElement => outer.type === 'JSXElement')
  if (!parent || parentOf(node)!.type !== 'JSXOpeningElement') return false
  const tag = { file, node: parent.openingElement.name }
  const component = definitionOf(project, tag)
  const classes = [...stringsIn(file, parent.openingElement)]
  if (isFunction(component.node)) classes.push(...stringsIn(component.file, component.node))
  return (
    classes.some((text) => /\b(space|divide)-[xy]\b/.test(text)) ||
    /Stack$/.test(packageExportOf(project, tag)?.name ?? '')
  )
}

const isAround = (path: string): boolean => /^(layout|template)$/.test(specialNameOf(path))

/** The sites of a route that clash with its `metadata`, or whose title must come back after `document.title = …`. */
function outrankedOn(project: Project, sites: Sites, route: Route): HeadSite[] {
  const layouts = route.entries.filter(isAround)
  const page = project.source(route.file)
  const off = page ? turnedOffIn(page) : []
  const metadata = [...layouts, route.file]
    .flatMap((path) => project.source(path) ?? [])
    .flatMap(existingTags)
    .filter(({ identity }) => !off.includes(identity))
  const sitesOf = (paths: string[]): HeadSite[] => paths.flatMap((path) => [...sites.ofEntry(path).keys()])
  const hasWrites = titleWritesFrom(project, route.entries).length > 0
  return [
    ...sitesOf([...layouts, route.file]).filter(({ tags }) => tags.some((a) => metadata.some((b) => clash(a, b)))),
    ...sitesOf(hasWrites ? layouts : []).filter(({ tags }) => tags.some((tag) => mayBe(tag, 'title'))),
  ]
}

function sitesNeedingHelper(project: Project, sites: Sites, routes: Route[]): HeadSite[] {
  for (const { entries } of routes)
    for (const layout of entries.filter(isAround))
      for (const other of entries.filter((path) => path !== layout))
        sites.together.push([sites.ofEntry(layout), sites.ofEntry(other)])
  const outranked = routes.flatMap((route) => outrankedOn(project, sites, route))
  const overlapping = sites.together.flatMap(([first, second]) =>
    [...first.keys()].flatMap((a) =>
      [...second.keys()].flatMap((b) => {
        const isClash = a.tags.some((x) => b.tags.some((y) => clash(x, y) && !(isBuiltIn(x, a) && isBuiltIn(y, b))))
        return isClash ? [a, b] : []
      }),
    ),
  )
  const unfit = sites.mounts.flatMap((mount) =>
    [...mount.sites.keys()].filter(
      (site) =>
        site.tags.some(
          (a, position) => !worksAlone(a, site) || site.tags.slice(0, position).some((b) => clash(a, b)),
        ) ||
        (site.tags.some(isJsonLd) && isAmongSpacedChildren(project, mount)),
    ),
  )
  return [...outranked, ...overlapping, ...unfit]
}

/** The `<Head>`s that can give way to their tags. `kept` are pages whose `<Head>`s must all keep the helper. */
export function headsWithoutOverlap(stage: Stage, kept: string[]): Located[] {
  const { project, staying } = stage
  const sites = new Sites(project)
  const routes = project.routes.filter(({ router, kind }) => router === 'app' && kind !== 'handler')
  const keptEntries = routes.filter(({ file }) => kept.includes(file)).flatMap(({ entries }) => entries)
  // The pages that a later run moves get the root layout too, so its tags wait for them.
  const underPages = project.routes.filter(({ router }) => router === 'pages').flatMap(({ entries }) => entries)
  const shared = staying.length > 0 ? project.reachedFrom([...underPages, ...project.rootLayouts]) : new Set()
  // `global-error` is a document of its own.
  sites.ofEntry(findSpecialFile(project, stage.root, 'global-error') ?? '')
  const needed = [
    ...sitesNeedingHelper(project, sites, routes),
    ...keptEntries.flatMap((path) => [...sites.ofEntry(path).keys()]),
  ]
  const inHelper = new Set(needed.flatMap(({ heads }) => heads.map(({ node }) => node)))
  const reached = reachedByMoves(stage)
  const heads = sites.mounts.flatMap((mount) => [...mount.sites.keys()].flatMap((site) => site.heads))
  return [...new Map(heads.map((head) => [head.node, head])).values()].filter(
    ({ file, node }) => !inHelper.has(node) && reached.has(file.path) && !shared.has(file.path),
  )
}
