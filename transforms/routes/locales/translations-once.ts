// With one locale every page has the same translations. So the root layout loads them for `appWithTranslation`, and
// they are there for a guard and for the 404 page too, which could not pass theirs up.
import type * as t from '@babel/types'
import { isPackageExport } from '../../../lib/analysis/definitions.js'
import { nodesWithKey } from '../../../lib/analysis/written.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { attributeValue } from '../../../lib/source/attributes.js'
import { Edits } from '../../../lib/source/edits.js'
import { originOf } from '../../../lib/source/imported.js'
import { lineOf, type SourceFile } from '../../../lib/source/source-file.js'
import { rewriteList } from '../../../lib/source/statements.js'
import { quoted } from '../../../lib/source/style.js'
import { callOf, enclosingFunction, keyName, parentOf, unwrap, withWrappers } from '../../../lib/source/tree.js'
import { pruneWithLocals } from '../../shared/edits/prune.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { loaderUses, localesLoadedIn, SOURCES } from '../../shared/libraries/next-i18next.js'
import { findSpecialFile } from '../../shared/next/app-paths.js'
import type { Pass } from '../pass.js'

/** The tag of a shell that is wrapped in `appWithTranslation`, and takes no translations from the pages. */
function shellTagIn(project: Project, layout: SourceFile): t.JSXOpeningElement | undefined {
  return layout.nodes('JSXOpeningElement').find(({ name }) => {
    const origin = originOf(layout, name)
    const file = origin && project.source(project.resolve(layout.path, origin.source) ?? '')
    if (!file?.mayMention(/appWithTranslation/) || nodesWithKey(file, /^_nextI18Next$/).length > 0) return false
    return file
      .nodes('CallExpression')
      .some(({ callee }) =>
        SOURCES.some((source) => isPackageExport(project, { file, node: callee }, source, 'appWithTranslation')),
      )
  })
}

function loadInLayout(
  project: Project,
  layout: SourceFile,
  tag: t.JSXOpeningElement,
  source: string,
  locale: string,
): FileChange {
  const rewrite = new Rewrite(project, layout)
  const { edits, imports } = rewrite
  const call = `await ${imports.add(source, 'serverSideTranslations')}(${quoted(locale, layout.style)})`
  const given = attributeValue(tag, 'pageProps')
  const component = enclosingFunction(tag)!
  if (given) edits.wrap(given, '{ ...(', `), ...(${call}) }`)
  else edits.insert(tag.name.end!, ` pageProps={${call}}`)
  if (!component.async) edits.insert(component.start!, 'async ')
  return { path: layout.path, text: rewrite.finish(), format: true }
}

const isEmptyObject = (outer: t.Node): boolean => {
  const node = unwrap(outer)
  return node.type === 'ObjectExpression' && node.properties.length === 0
}

/** The `await call()` or `locale ? await call() : {}` that gives nothing but the translations. */
function wholeValueOf(node: t.Node): t.Node {
  const outer = withWrappers(node)
  const parent = parentOf(outer)!
  const isGuarded =
    (parent.type === 'ConditionalExpression' && parent.consequent === outer && isEmptyObject(parent.alternate)) ||
    (parent.type === 'LogicalExpression' && parent.operator === '&&' && parent.right === outer)
  return parent.type === 'AwaitExpression' || isGuarded ? wholeValueOf(parent) : outer
}

/** Takes the translations out of a page's props. A call that is used in another way stays, and does no harm. */
export function dropFromProps(file: SourceFile, uses: t.Node[]): FileChange[] {
  const edits = new Edits(file)
  for (const value of uses.flatMap((use) => callOf(use) ?? []).map(wholeValueOf)) {
    const holder = parentOf(value)!
    const object = parentOf(holder)
    if (object?.type !== 'ObjectExpression') continue
    if (holder.type === 'ObjectProperty' && keyName(holder) === 'props') edits.replace(value, '{}')
    else if (holder.type !== 'SpreadElement') continue
    else if (object.properties.length === 1) edits.replace(object, '{}')
    else rewriteList(edits, object.properties, new Map([[holder, []]]))
  }
  return edits.isEmpty ? [] : [{ path: file.path, text: pruneWithLocals(file, edits.toString()) }]
}

export const loadTranslationsOnce: Pass = ({ project, before, root, moves }) => {
  const layout =
    project.dependencies.has('next-i18next') && project.source(findSpecialFile(project, root, 'layout') ?? '')
  const tag = layout && !project.config.hasLocaleSegment && shellTagIn(project, layout)
  const uses = tag ? loaderUses(project) : []
  const [locale, other] = uses.length > 0 ? localesLoadedIn(project) : []
  if (!layout || !tag || typeof locale !== 'string' || other !== undefined) return {}
  const isNew = !before.has(layout.path)
  if (!isNew && !attributeValue(tag, 'pageProps')) return {}

  // Another page may run this one's data function, and stay.
  const pages = moves.flatMap(({ page }) => (project.importersOf(page).length === 0 && project.source(page)) || [])
  const changes = pages.flatMap((file) =>
    dropFromProps(
      file,
      uses.flatMap((use) => (use.file === file ? use.node : [])),
    ),
  )
  if (!isNew) return { changes }
  const message = 'The root layout now loads these for every page.'
  return {
    changes: [...changes, loadInLayout(project, layout, tag, uses[0]!.source, locale)],
    findings: [{ code: 'translations-in-layout', file: uses[0]!.file.path, line: lineOf(uses[0]!.node), message }],
  }
}
