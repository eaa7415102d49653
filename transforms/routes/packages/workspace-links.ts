// The app's own links are rewritten as its routes move. Those of workspace code cannot be, so they hold their routes.
import type * as t from '@babel/types'
import { HOLE } from '../../../lib/analysis/constants.js'
import { valueAt } from '../../../lib/analysis/value.js'
import { Values } from '../../../lib/analysis/values.js'
import { stringsBehind } from '../../../lib/analysis/written.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import { hasMarker } from '../../../lib/project/helper-marks.js'
import type { Project } from '../../../lib/project/model.js'
import { searchWith, type Found } from '../../../lib/project/outside-search.js'
import { attributeOf, attributeValue } from '../../../lib/source/attributes.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { closest } from '../../../lib/source/tree.js'
import { flagOf, hasRoutePattern, isPlainLink, mayBeRoutePattern } from '../../shared/next/links.js'
import { cancellingFilesOf } from '../../shared/next/listeners.js'
import { isAbsent, spellsOut } from '../../shared/next/masked-urls.js'
import { targetsOf, type Target } from '../../shared/next/url-targets.js'
import { movesReachingInOriginal } from '../blockers/original.js'
import { hold, movesReaching, type Move, type Pass, type Stage } from '../pass.js'
import { UnsafeUrls } from '../prefetch/unsafe-urls.js'
import { describeImport, foundBehind, fromTop, outsideImportsOf, takenIn, type OutsideImport } from './imports.js'

interface WorkspaceLink {
  /** What it has that only the Pages Router reads. */
  fault?: string
  /** Its paths, as far as they are written there. */
  targets: Target[]
  /** Whether the code that renders it gives the URL. */
  isOpen: boolean
  prefetches: boolean
}

const PATTERN = 'a `[param]` in its `href`'

function linkAt(values: Values, file: SourceFile, tag: t.JSXOpeningElement): WorkspaceLink {
  const [href, as] = [attributeValue(tag, 'href'), attributeValue(tag, 'as')]
  const targets = href ? targetsOf(values, valueAt(file, href)) : []
  const written = targets.filter(({ start }) => start.startsWith('/'))
  const isMask = !!href && !isAbsent(file, as) && written.length > 0 && !spellsOut(file, href, as, values)
  const isPattern = !!href && isAbsent(file, as) && mayBeRoutePattern(values, valueAt(file, href))
  return {
    fault: isPattern ? PATTERN : isMask ? '`as`' : flagOf(tag, 'shallow') ? '`shallow`' : undefined,
    targets: written.filter(({ start, isWhole }) => isWhole || start !== '/'),
    isOpen: !href || targets.some(({ start }) => start === ''),
    prefetches: !attributeOf(tag, 'prefetch') || flagOf(tag, 'prefetch') !== false,
  }
}

const workspaceLinksOf = searchWith<WorkspaceLink>(() => ({
  enters: () => false,
  mayHave: (_path, text) => /next\/link/.test(text) && !hasMarker(text),
  findIn: (file, modules) =>
    file
      .nodes('JSXElement')
      .filter((element) => isPlainLink(file, element))
      .map(({ openingElement: node }) => ({ file, node, what: linkAt(new Values(modules), file, node) })),
}))

/** The tags with which a file of the app renders what it imports. */
function tagsFor(
  project: Project,
  { file: path, specifier }: OutsideImport,
): { tag: t.JSXOpeningElement; paths: string[] }[] {
  const file = project.source(path)
  if (!file) return []
  return takenIn(file).flatMap(({ node, source }) => {
    const tag = source === specifier ? closest(node, (outer) => outer.type === 'JSXOpeningElement') : undefined
    if (!tag) return []
    return { tag, paths: stringsBehind(project, { file, node: tag }).filter((text) => text.startsWith('/')) }
  })
}

/** What the link itself has, or what the app gives the component that renders it. */
function whyBroken(
  stage: Stage,
  item: OutsideImport,
  link: Found<WorkspaceLink>,
  unsafe: () => UnsafeUrls,
): string | undefined {
  const { project } = stage
  const { fault, isOpen, prefetches, targets } = link.what
  if (fault && fault !== PATTERN) return `with ${fault}. Take that off, and link to the real URL`
  if (fault)
    return `with ${fault}. Run \`pages-to-app ${fromTop(project, project.outside.libraryFolderOf(link.file))}\` at the top of the repository`
  const tags = isOpen ? tagsFor(project, item) : []
  const given = tags.flatMap(({ tag, paths }) => (attributeOf(tag, 'as') ? [] : paths))
  if (given.some(hasRoutePattern)) return `that is given ${PATTERN}. Give it the real URL`
  if (tags.some(({ tag }) => flagOf(tag, 'shallow'))) return 'that is given `shallow`'
  const urls = [...targets, ...given.map((text) => ({ start: text.split(HOLE)[0]!, isWhole: !text.includes(HOLE) }))]
  const requested = prefetches ? urls.find((url) => unsafe().has(url)) : undefined
  return (
    requested &&
    `to ${requested.start}, which app/ would request as soon as it is in view. Give it \`prefetch={false}\``
  )
}

export const checkWorkspaceLinks: Pass = (stage) => {
  const { project, original } = stage
  const uses = outsideImportsOf(stage).flatMap((item) =>
    foundBehind(project, workspaceLinksOf(project.outside), item).map((link) => ({ item, link })),
  )
  if (uses.length === 0) return {}
  let unsafe: UnsafeUrls | undefined
  // Under app/, only the links of the helpers ask a listener before they navigate.
  const guards = cancellingFilesOf(original).map((file) => ({ file, moves: movesReachingInOriginal(stage, file) }))

  const findings = uses.flatMap(({ item, link }) => {
    const moves = movesReaching(stage, item.file)
    const held = (among: readonly Move[], cause: string): Finding[] => {
      const message = `${describeImport(project, item, link)} renders a link ${cause}.`
      return among.length > 0
        ? [hold(stage, among, 'pages-only-package', { file: item.file, line: item.line }, message)]
        : []
    }
    const cause = whyBroken(stage, item, link, () => (unsafe ??= new UnsafeUrls(stage)))
    if (cause) return held(moves, cause)
    return guards.flatMap((guard) =>
      held(
        moves.filter((move) => guard.moves.includes(move)),
        `that the listener in ${guard.file} could no longer cancel`,
      ),
    )
  })
  return { findings }
}
