import type * as t from '@babel/types'
import type { Finding } from '../../../../lib/findings/catalogue.js'
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { Edits } from '../../../../lib/source/edits.js'
import { exportsOf, type Export } from '../../../../lib/source/module-exports.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { replaceStatement, rewriteList } from '../../../../lib/source/statements.js'
import { contains, enclosingFunction } from '../../../../lib/source/tree.js'
import { isServerExport } from '../../../shared/boundaries/server-code.js'
import { prune, pruneWithSetup, removeAll } from '../../../shared/edits/prune.js'
import { hold, type Pass } from '../../pass.js'
import { takenExports } from './importers.js'

const CACHING =
  /^(revalidate|dynamic|dynamicParams|fetchCache|experimental_ppr|ensureStatic|(unstable_)?(dynamicStaleTime|instant|prefetch))$/
const TAGS = /^(metadata|viewport)$/
const GENERATORS = /^generate(Metadata|Viewport|StaticParams)$/

/** `export const client = connect()` still connects. */
function removeUnread(edits: Edits, statement: t.ExportNamedDeclaration): void {
  const { file } = edits
  const declaration = statement.declaration!
  const calls = [...file.nodes('CallExpression'), ...file.nodes('AssignmentExpression')].filter(
    (node) => contains(declaration, node) && !enclosingFunction(node),
  )
  const [declarator, other] = declaration.type === 'VariableDeclaration' ? declaration.declarations : []
  if (calls.length === 0) removeAll(edits, [statement])
  else if (!other && calls.some((call) => call === declarator?.init))
    edits.replace(statement, declarator!.init!, file.style.semicolon)
}

/** Next.js refuses an export that it does not know. One that nothing imports or reads would get a file of its own. */
function withoutUnreadExports(project: Project, file: SourceFile): string {
  const all = exportsOf(file)
  const isUnknown = ({ name, isType, value }: Export): boolean =>
    name !== 'default' && !isType && !isServerExport(name) && file.bindingOf(value)?.kind !== 'type'
  if (!all.some(isUnknown)) return file.text
  const taken = takenExports(project, file.path)
  const isIdle = (item: Export): boolean => isUnknown(item) && !taken.has(item.name) && !taken.has('*')
  const edits = new Edits(file)
  for (const statement of file.nodes('ExportNamedDeclaration')) {
    const items = all.filter((item) => item.statement === statement)
    const idle = items.filter(isIdle)
    // One at a time, since the lines that go with two neighbours overlap.
    if (idle.length === 0 || !edits.isEmpty) continue
    const isRead = items.some(({ value }) => file.bindingOf(value)?.references.some((use) => !contains(statement, use)))
    if (statement.declaration) {
      if (idle.length === items.length && !isRead) removeUnread(edits, statement)
    } else if (idle.length === items.length) replaceStatement(edits, statement, [])
    else rewriteList(edits, statement.specifiers, new Map(idle.map(({ specifier }) => [specifier!, []])))
  }
  return edits.isEmpty
    ? file.text
    : withoutUnreadExports(project, new SourceFile(file.path, prune(file, edits.toString())))
}

/** Exports that mean nothing to Next.js under `pages/`, and would change the route under `app/`. */
export const disarmIdleExports: Pass = (stage) => {
  const { project } = stage
  const changes: FileChange[] = []
  const findings: Finding[] = []
  for (const move of stage.moves) {
    const file = project.source(move.page)
    if (!file) continue
    const all = exportsOf(file).filter(({ isType }) => !isType)
    const edits = new Edits(file)
    for (const { name, statement, value } of all) {
      if (![CACHING, TAGS, GENERATORS].some((names) => names.test(name))) continue
      const place = placeOf(file, statement)
      const taken = takenExports(project, file.path)
      const { declaration } = statement
      const isAlone = declaration && all.filter((other) => other.statement === statement).length === 1
      if (!isAlone || taken.has(name) || taken.has('*') || GENERATORS.test(name))
        findings.push(hold(stage, [move], 'unmovable-page', place, `Under app/, Next.js would act on its \`${name}\`.`))
      else if (file.bindingOf(value)?.references.some((reference) => reference !== value))
        edits.remove({ start: statement.start, end: declaration.start })
      else if (CACHING.test(name)) replaceStatement(edits, statement, [])
      else findings.push({ code: 'export-applies', ...place, message: `It exports \`${name}\`.` })
    }
    const disarmed = edits.isEmpty ? file : new SourceFile(file.path, pruneWithSetup(file, edits.toString()))
    const text = withoutUnreadExports(project, disarmed)
    if (text !== file.text) changes.push({ path: file.path, text })
  }
  return { changes, findings }
}
