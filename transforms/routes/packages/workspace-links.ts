// The app's own links are rewritten as its routes move. Those of workspace code cannot be, so they hold their routes.
import type * as t from '@babel/types'
import { HOLE } from '../../../lib/analysis/constants.js'
import { valueAt } from '../../../lib/analysis/value.js'
import { Values } from '../../../lib/analysis/values.js'
import { stringsBehind } from '../../../lib/analysis/written.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import { hasMarker } from '../../../lib/project/helper-marks.js'
import type { Project } from '../../../lib/project/model.js'
import { searchWith } from '../../../lib/project/outside-search.js'
import { attributeOf, attributeValue } from '../../../lib/source/attributes.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { closest } from '../../../lib/source/tree.js'
import { flagOf, hasRoutePattern, isPlainLink, mayBeRoutePattern } from '../../shared/next/links.js'
import { isAbsent, spellsOut } from '../../shared/next/masked-urls.js'
import { targetsOf, type Target } from '../../shared/next/url-targets.js'
import { hold, movesReaching, type Pass } from '../pass.js'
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

export const checkWorkspaceLinks: Pass = (stage) => {
  const { project } = stage
  let unsafe: UnsafeUrls | undefined
  const findings = outsideImportsOf(stage).flatMap((item) =>
    foundBehind(project, workspaceLinksOf(project.outside), item).flatMap((link): Finding[] => {
      const { isOpen, prefetches, targets } = link.what
      const tags = isOpen ? tagsFor(project, item) : []
      const given = tags.flatMap(({ tag, paths }) => (attributeOf(tag, 'as') ? [] : paths))
      const fault =
        link.what.fault ??
        (given.some(hasRoutePattern)
          ? PATTERN
          : tags.some(({ tag }) => flagOf(tag, 'shallow'))
            ? '`shallow`'
            : undefined)
      const urls = [
        ...targets,
        ...given.map((text) => ({ start: text.split(HOLE)[0]!, isWhole: !text.includes(HOLE) })),
      ]
      const requested = prefetches ? urls.find((url) => (unsafe ??= new UnsafeUrls(stage)).has(url)) : undefined
      if (!fault && !requested) return []
      const subject = describeImport(project, item, link)
      const command = `pages-to-app ${fromTop(project, project.outside.libraryFolderOf(link.file))}`
      const message = fault
        ? `${subject} renders a link with ${fault}.${link.what.fault ? ` Run \`${command}\` at the top of the repository.` : ''}`
        : `${subject} renders a link to ${requested!.start}, which app/ would request as soon as it is in view. Give it \`prefetch={false}\`.`
      return [
        hold(
          stage,
          movesReaching(stage, item.file),
          'pages-only-package',
          { file: item.file, line: item.line },
          message,
        ),
      ]
    }),
  )
  return { findings }
}
