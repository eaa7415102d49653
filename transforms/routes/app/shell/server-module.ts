// The shell is client code. What the server needs of `_app` is copied to a module of its own.
import type * as t from '@babel/types'
import { neededInFile } from '../../../../lib/analysis/closure.js'
import type { Project } from '../../../../lib/project/model.js'
import { hasDirective } from '../../../../lib/source/directive.js'
import { Edits } from '../../../../lib/source/edits.js'
import { outlineOf } from '../../../../lib/source/outline.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { contains, moduleStatementOf } from '../../../../lib/source/tree.js'
import { Boundaries } from '../../../shared/boundaries/boundaries.js'
import { needAt, type Need } from '../../../shared/boundaries/own-needs.js'
import { packageKind } from '../../../shared/boundaries/packages.js'
import { usesIn } from '../../../shared/boundaries/import-uses.js'
import { prune, withComments } from '../../../shared/edits/prune.js'
import { relocatedText } from '../../../shared/edits/relocate.js'
import { subjectOf } from '../model/subject.js'
import { freeStem } from './name.js'

/** Statements at the top of the file, with the imports and declarations that they need and what sets those up. */
export function statementsNeeded(file: SourceFile, statements: t.Node[]): t.Statement[] {
  const needed = neededInFile(file, statements, { withTypes: true })
  // `api.interceptors.use(…)` belongs to `const api`. What sets up an import is the concern of `repeatAppSetup`.
  const setups = file.program.body.filter((statement) => {
    const target = statement.type === 'ExpressionStatement' && file.bindingOf(subjectOf(statement.expression))
    return target && !needed.has(statement) && needed.has(moduleStatementOf(target.identifier))
  })
  if (setups.length > 0) return statementsNeeded(file, [...needed, ...setups])
  const used = [...needed].flatMap((unit) => outlineOf(file).bindingsOf(unit, true))
  return file.program.body.filter(
    (statement) => needed.has(statement) || used.some(({ identifier }) => contains(statement, identifier)),
  )
}

/** The statements and then `ending`, as a module at `path`. */
export function moduleText(
  project: Project,
  file: SourceFile,
  path: string,
  statements: t.Node[],
  ending = '',
): string {
  const edits = new Edits(file)
  const textOf = (nodes: t.Node[], gap: string): string =>
    nodes.map((node) => edits.textOf(withComments(file, node))).join(gap)
  const imports = statements.filter(({ type }) => type === 'ImportDeclaration')
  const rest = statements.filter((statement) => !imports.includes(statement))
  const text = `${[textOf(imports, '\n'), textOf(rest, '\n\n'), ending].filter(Boolean).join('\n\n')}\n`
  return relocatedText(project.with([{ path: file.path, text: prune(file, text) }]), file.path, path)
}

export const freeModulePath = (project: Project, file: SourceFile, stem: string): string =>
  freeStem(project, [stem]) + (file.isTypeScript ? '.ts' : '.js')

/** Why a Server Component cannot import the module and run its code. */
export function serverFault(project: Project, path: string, text: string): Need | undefined {
  const next = project.with([{ path, text }])
  const file = new SourceFile(path, text)
  const client = usesIn(next, file).find(({ real }) =>
    real.path ? hasDirective(next.source(real.path)) : packageKind(next, real.source, real.name) === 'client',
  )
  return client ? needAt(file, client.node, `uses ${client.real.source}`) : new Boundaries(next).loadFaultOf(path)
}
