import type * as t from '@babel/types'
import { keyReadsIn, calledKeysOf, pathOf } from '../../../../lib/analysis/key-reads.js'
import { nodesWithKey, writtenStringsIn } from '../../../../lib/analysis/written.js'
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { Edits } from '../../../../lib/source/edits.js'
import { findExport } from '../../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { quoted } from '../../../../lib/source/style.js'
import { isMember, isWritten, propertyValue, stringValue } from '../../../../lib/source/tree.js'
import { valuesOf } from '../../../shared/next/app-values.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { withoutAssets, withoutRoot } from './patterns.js'

/** Throws where middleware counts on URLs with the locale being served. A rewrite does not pass through the redirects. */
function checkLocaleUrls(project: Project, files: SourceFile[], locale: string): void {
  const values = valuesOf(project)
  const isOfUrl = (path: string): boolean => /\bnextUrl\b/.test(path)
  const rewrites = files.some(
    (file) =>
      file.mayMention(/rewrite/) &&
      file.nodes('CallExpression').some((call) => calledKeysOf(values, file, call).includes('rewrite')),
  )
  for (const file of files) {
    const write = nodesWithKey(file, /^locale$/).find(
      (node) =>
        isMember(node) && isWritten(node) && values.of({ file, node: node.object }).some((url) => isOfUrl(pathOf(url))),
    )
    if (write) throw new Obstacle('locale-in-use', placeOf(file, write), 'Middleware sets the `locale` of a URL.')
    if (!rewrites) continue
    const [use] = [
      ...keyReadsIn(values, file, ['locale', 'defaultLocale']).filter(({ candidates }) =>
        candidates.some((value) => isOfUrl(pathOf(value))),
      ),
      ...writtenStringsIn(file).filter(({ written }) => new RegExp(`^/${locale}(?![\\w-])`, 'i').test(written)),
    ]
    if (use)
      throw new Obstacle('locale-in-use', placeOf(file, use.node), 'Middleware may rewrite to a URL with the locale.')
  }
}

/** The patterns of `config.matcher`, which Next.js wants written out. */
function matcherPatterns(file: SourceFile, outer: t.Node | null | undefined): t.Node[] {
  const node = outer && file.resolve(outer)
  if (node?.type === 'ArrayExpression') return node.elements.flatMap((item) => matcherPatterns(file, item))
  if (node?.type !== 'ObjectExpression') return node && stringValue(node) !== undefined ? [node] : []
  const option = propertyValue(node, 'locale')
  if (option) throw new Obstacle('locale-in-use', placeOf(file, option), 'This matcher sees the locale in the URL.')
  return matcherPatterns(file, propertyValue(node, 'matcher') ?? propertyValue(node, 'source'))
}

/** Keeps middleware to the URLs that it ran for. */
export function adaptMiddleware(project: Project, locale: string): FileChange[] {
  const file = project.source(project.middlewareFile ?? '')
  if (!file) return []
  checkLocaleUrls(
    project,
    [...project.reachedFrom([file.path])].flatMap((path) => (project.isSourceFile(path) && project.source(path)) || []),
    locale,
  )
  const edits = new Edits(file)
  for (const node of matcherPatterns(file, findExport(file, 'config')?.value)) {
    const pattern = stringValue(node)!
    const narrowed = withoutAssets(project.config.trailingSlash ? pattern : withoutRoot(pattern))
    if (narrowed !== pattern) edits.replace(node, quoted(narrowed, file.style))
  }
  return edits.isEmpty ? [] : [{ path: file.path, text: edits.toString() }]
}
