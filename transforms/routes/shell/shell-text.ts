import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import type { Edits, Part, Range } from '../../../lib/source/edits.js'
import { exportsOf, findExport } from '../../../lib/source/module-exports.js'
import { contains, parentOf, withWrappers } from '../../../lib/source/tree.js'
import { helperPath } from '../../helpers/locate.js'
import { Rewrite } from '../../helpers/rewrite.js'
import { isInRegion, type Region } from '../layouts/region.js'
import { relocatedText } from '../move/relocate.js'
import { ABSENT, foldAbsent, replaceValue } from './absent.js'
import type { AppModel } from './app-model.js'
import type { PropRead } from './app-uses.js'
import { Obstacle, placeOf } from './obstacle.js'
import { prune } from './prune.js'
import { childrenName, takeChildren } from './signature.js'

export interface ShellParts {
  /** The part of `_app` that layout files now render. */
  region?: Region
  reads: PropRead[]
  /** Makes the edits for the statics that the shell looks up, and returns the statements that it must start with. */
  lookUpStatics: (rewrite: Rewrite, isGone: (node: t.Node) => boolean) => string[]
}

const isJsxChild = (node: t.Node): boolean => /^JSX(Element|Fragment)$/.test(parentOf(node)!.type)

export const keyOf = ({ openingElement }: t.JSXElement): t.Node | undefined =>
  openingElement.attributes.find((item) => item.type === 'JSXAttribute' && item.name.name === 'key')

function putChildren(edits: Edits, nodes: t.Node[], children: string): void {
  const range: Range = { start: nodes[0]!.start, end: nodes.at(-1)!.end }
  edits.replace(range, isJsxChild(nodes[0]!) ? `{${children}}` : children)
}

function replacePage({ edits, imports }: Rewrite, page: t.JSXElement, children: string): void {
  const key = keyOf(page)
  if (!key) return putChildren(edits, [withWrappers(page)], children)
  const fragment = imports.add('react', 'Fragment')
  edits.replace(page, `<${fragment} `, key, `>{${children}}</${fragment}>`)
}

/** `reportWebVitals` is given to the hook that does its job under `app/`. */
function reportVitals({ file, imports }: Rewrite, { component }: AppModel): string[] {
  const found = findExport(file, 'reportWebVitals')
  if (!found) return []
  if (component.type.startsWith('Class')) {
    throw new Obstacle(
      'app-shape',
      placeOf(file, found.statement),
      '`reportWebVitals` needs a hook, and `_app` is a class.',
    )
  }
  const local = file.textOf(found.value)
  const name = found.source ? imports.add(found.source, local, { local: 'reportWebVitals', isPackage: false }) : local
  return [`${imports.add('next/web-vitals', 'useReportWebVitals')}(${name});`]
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
  else if (region) putChildren(edits, region.nodes, children)
  for (const page of uses.pages) if (!isGone(page)) replacePage(rewrite, page, children)

  const reads = [...parts.reads, ...uses.ownProps]
  for (const { key, references } of reads) {
    for (const node of references.filter((reference) => !isGone(reference))) {
      const value: Part = key === '*' && !/Spread/.test(parentOf(node)!.type) ? '({})' : ABSENT
      replaceValue(edits, node, value)
    }
  }
  const statements = [
    ...reads.flatMap(({ withDefault }) => (withDefault ? `const ${file.textOf(withDefault)};` : [])),
    ...parts.lookUpStatics(rewrite, isGone),
    ...reportVitals(rewrite, app),
  ]
  const connector = helperPath(project, 'navigation/pages-router')
  const connecting = file
    .nodes('ImportDeclaration')
    .filter(({ source }) => project.resolve(file.path, source.value) === connector)
  const removed = [...(region?.statements ?? []), ...dropExports(rewrite), ...connecting]
  takeChildren(rewrite, app, { statements, removed, isGone })

  const folded = foldAbsent(file.path, rewrite.finish())
  if (folded === undefined) {
    throw new Obstacle(
      'app-shape',
      placeOf(file, reads[0]!.node),
      '`_app` counts on a prop that the pages do not supply.',
    )
  }
  return relocatedText(project.with([{ path: file.path, text: prune(file, folded) }]), file.path, path)
}
