import type { Project } from '../../../lib/project/model.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { functionName, isComponentName } from '../../../lib/source/hooks.js'
import { outlineOf, type Unit } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { contains, enclosingFunction, findAll, parentOf } from '../../../lib/source/tree.js'
import { privateVariablesIn } from '../../shared/boundaries/environment.js'
import { packageKind } from '../../shared/boundaries/packages.js'
import { unitsRunBy } from '../../shared/boundaries/units-run.js'
import { usesOf, type Use } from '../../shared/boundaries/import-uses.js'
import { hasServerAction } from './faults.js'

const SERVER_PACKAGE = /^(@prisma\/|drizzle-orm|@vercel\/(postgres|kv)|next\/cache$)|\/server$/

function hasAsyncComponent(file: SourceFile, unit: Unit): boolean {
  return [...file.nodes('FunctionDeclaration'), ...file.nodes('ArrowFunctionExpression')].some((fn) => {
    if (!fn.async || !contains(unit, fn) || enclosingFunction(fn)) return false
    const isNamedSo = isComponentName(functionName(fn)) || parentOf(fn)?.type === 'ExportDefaultDeclaration'
    return isNamedSo && findAll(fn, 'JSXOpeningElement').length > 0
  })
}

/** Follows an import unless the other side of it is settled: a client module, or Server Actions. */
export const staysOnSide =
  (project: Project) =>
  ({ real }: Use): boolean => {
    const target = project.source(real.path!)
    return !hasDirective(target) && !hasDirective(target, 'use server')
  }

/** Why the browser cannot run these units, with all that they import. It goes after a subject: "it uses fs". */
export function serverOnlyReason(project: Project, start: SourceFile, roots: Iterable<Unit>): string | undefined {
  for (const [file, running] of unitsRunBy(project, [[start, [...roots]]], staysOnSide(project))) {
    const subject = file === start ? 'it' : file.path
    // A module is bundled whole.
    for (const unit of file === start ? running : outlineOf(file).units) {
      const server = usesOf(project, file, unit).find(
        ({ real: { path, source, name } }) =>
          !path && (SERVER_PACKAGE.test(source) || packageKind(project, source, name) === 'server'),
      )
      if (server) return `${subject} uses ${server.real.source}`
      if (hasServerAction(unit)) return `${subject} declares a Server Action`
      if (!running.has(unit)) continue
      if (hasAsyncComponent(file, unit)) return `${subject} has an async component`
      const [variable] = privateVariablesIn(file, unit)
      if (variable) return `${subject} reads process.env.${variable}`
    }
  }
  return undefined
}
