import type * as t from '@babel/types'
import type { Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import type { Part, Range } from '../../../../lib/source/edits.js'
import { exportsOf, isClass } from '../../../../lib/source/module-exports.js'
import { contains, parentOf, withWrappers } from '../../../../lib/source/tree.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { prune } from '../../../shared/edits/prune.js'
import { relocatedText } from '../../../shared/edits/relocate.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import { needsOneElement } from '../model/children.js'
import { adaptLibraryWrappers } from '../model/library-wrappers.js'
import type { AppModel } from '../model/model.js'
import { isInRegion, type Region } from '../model/region.js'
import type { PropRead } from '../model/uses.js'
import { ABSENT, foldAbsent, replaceValue } from './absent.js'
import { withOuterComponent, type OuterCode } from './outer-component.js'
import type { PageSettings } from './settings.js'
import { feedWrappers, readSharedProps } from './shared-props.js'
import { childrenName, loadedReads, takeChildren } from './signature.js'
import { reportVitals } from './vitals.js'

export interface ShellParts {
  /** The part of `_app` that layout files now render. */
  region?: Region
  reads: PropRead[]
  /** Those of the reads that a page may supply. */
  shared: PropRead[]
  /** Whether the root layout gives the shell those as a prop. */
  takesPageProps: boolean
  /** What the wrappers of libraries read, and a page may supply. */
  ofWrappers: PropRead[]
  settings: PageSettings
}

const isJsxChild = (node: t.Node): boolean => /^JSX(Element|Fragment)$/.test(parentOf(node)!.type)

const keyOf = ({ openingElement }: t.JSXElement): t.Node | undefined =>
  openingElement.attributes.find((item) => item.type === 'JSXAttribute' && item.name.name === 'key')

function putChildren({ project, file, edits }: Rewrite, nodes: t.Node[], children: string): void {
  const range: Range = { start: nodes[0]!.start, end: nodes.at(-1)!.end }
  const parent = parentOf(nodes[0]!)!
  const tag = parent.type === 'JSXElement' ? { file, node: parent.openingElement.name } : undefined
  const isElement = file.isTypeScript && (parent.type === 'CallExpression' || (tag && needsOneElement(project, tag)))
  edits.replace(range, isElement ? `<>{${children}}</>` : isJsxChild(nodes[0]!) ? `{${children}}` : children)
}

function replacePage(rewrite: Rewrite, page: t.JSXElement, children: string): void {
  const { edits, imports } = rewrite
  const key = keyOf(page)
  if (!key) return putChildren(rewrite, [withWrappers(page)], children)
  const fragment = imports.add('react', 'Fragment')
  edits.replace(page, `<${fragment} `, key, `>{${children}}</${fragment}>`)
}

/** Nothing imports the shell but the layout. Returns the statements that only export. */
function dropExports({ file, edits }: Rewrite): t.Node[] {
  const all = exportsOf(file)
  const main = all.find(({ name }) => name === 'default')!.statement
  return [...new Set(all.map(({ statement }) => statement))].flatMap((statement) => {
    if (statement === main) return []
    if (!statement.declaration) return [statement]
    edits.remove({ start: statement.start, end: statement.declaration.start })
    return []
  })
}

/** Gives the inner component what the current page loaded with `_app.getInitialProps`. */
function feedAppProps(rewrite: Rewrite, inner: string): OuterCode {
  const hook = rewrite.helper('app-router/app-props-context', 'useAppProps')
  const type = rewrite.file.isTypeScript
    ? `<${rewrite.imports.add('react', 'ComponentProps', { isType: true })}<typeof ${inner}>>`
    : ''
  return { statements: [`const appProps = ${hook}${type}();`], attributes: ['{...appProps}'] }
}

/** The text of `_app` as a component that takes `children`, for the file at `path`. */
export function shellText(project: Project, app: AppModel, path: string, parts: ShellParts): string {
  const { file, uses } = app
  const { region } = parts
  const rewrite = new Rewrite(project, file)
  const { edits } = rewrite
  const children = childrenName(app)
  const isGone = (node: t.Node): boolean =>
    isInRegion(region, node) ||
    uses.pages.some((page) => page !== node && contains(page, node) && !(keyOf(page) && contains(keyOf(page)!, node)))

  if (region?.isRestOfBody) edits.replace(region.nodes[0]!, `return ${children};`)
  else if (region) putChildren(rewrite, region.nodes, children)
  for (const page of uses.pages) if (!isGone(page)) replacePage(rewrite, page, children)
  for (const spread of uses.cacheSpreads) if (!isGone(spread)) edits.remove(spread)

  const given = [...parts.shared, ...loadedReads(app)]
  const reads = [...parts.reads, ...uses.ownProps].filter((read) => !given.includes(read))
  for (const { key, references } of reads) {
    for (const node of references.filter((reference) => !isGone(reference))) {
      const value: Part = key === '*' && !/Spread/.test(parentOf(node)!.type) ? '({})' : ABSENT
      replaceValue(edits, node, value)
    }
  }
  const vitals = reportVitals(rewrite)
  const settings = parts.settings.write(rewrite)
  const shared = readSharedProps(rewrite, app, parts.shared, isGone, parts.takesPageProps)
  const statements = [
    ...shared.statements,
    ...reads.flatMap(({ withDefault }) => (withDefault ? `const ${file.textOf(withDefault)};` : [])),
    ...settings,
    ...(isClass(app.component) ? [] : vitals),
  ]
  const removed = [...(region?.statements ?? []), ...dropExports(rewrite)]
  adaptLibraryWrappers(rewrite)
  takeChildren(rewrite, app, { statements, pageProps: shared.prop, readsRouter: settings.length > 0, removed, isGone })

  const folded = foldAbsent(file.path, rewrite.finish())
  if (folded === undefined) {
    throw new Obstacle(
      'app-shape',
      placeOf(file, reads[0]!.node),
      '`_app` counts on a prop that the pages do not supply.',
    )
  }
  const hooks = isClass(app.component) ? vitals : []
  const takesAppProps = !!app.data?.isPerPage && (loadedReads(app).length > 0 || shared.prop !== undefined)
  const outerCode = (outer: Rewrite, inner: string): OuterCode => {
    const all = [takesAppProps ? feedAppProps(outer, inner) : undefined, feedWrappers(outer, parts.ofWrappers)]
    return {
      statements: [...hooks, ...all.flatMap((code) => code?.statements ?? [])],
      attributes: all.flatMap((code) => code?.attributes ?? []),
    }
  }
  const needsOuter = takesAppProps || hooks.length + parts.ofWrappers.length > 0
  const text = needsOuter ? withOuterComponent(project, file, folded, outerCode) : folded
  return relocatedText(project.with([{ path: file.path, text: prune(file, text) }]), file.path, path)
}
