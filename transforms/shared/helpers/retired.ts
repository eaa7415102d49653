// Helpers of an earlier version whose templates are gone. They only work as the set that they were written in.
import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { isEffectCall } from '../../../lib/source/hooks.js'
import { originOf } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { closest, declaratorOf, isCall, keyName, stringValue } from '../../../lib/source/tree.js'
import { templateExports } from './code.js'
import { importsOfHelper, namesOf } from './imports.js'
import { settingsOf } from './settings.js'
import { hasTemplate } from './templates.js'
import type { WrittenHelper } from './written.js'

/** Each set has a helper whose template is gone, and all that imports link it with. */
export function retiredSets(project: Project, written: WrittenHelper[]): WrittenHelper[][] {
  const sets: WrittenHelper[][] = []
  for (const retired of written.filter(({ helper }) => !hasTemplate(helper))) {
    if (sets.flat().includes(retired)) continue
    const found = new Set([retired])
    for (const { path } of found)
      for (const other of written)
        if (project.imports(path, other.path) || project.imports(other.path, path)) found.add(other)
    sets.push([...found])
  }
  return sets
}

/** The routes in one list of the old `navigation/routes`. Undefined stands for an item that is computed. */
export function listedRoutes(written: WrittenHelper[], name: string): (string | undefined)[] {
  const table = written.find(({ helper }) => helper === 'navigation/routes')
  const list = table && settingsOf(table.file).get(name)
  return list?.type === 'ArrayExpression' ? list.elements.map(stringValue) : list ? [undefined] : []
}

const MAY_READ_READINESS = /\b(isReady|useIsReady)\b/
const NAMES_OPTIONAL_ROUTE = /['"`]\/[^'"`\n]*\[\[\.\.\./

/** What it renders once it is ready never ran on the server. An effect never does. */
function rendersByReadiness(file: SourceFile | undefined): boolean {
  if (!file) return true
  const results = file.nodes('CallExpression').filter((call) => originOf(file, call.callee)?.name === 'useIsReady')
  const uses = [
    ...results.flatMap((call): t.Node[] => file.bindingOf(declaratorOf(call)?.id)?.references ?? [call]),
    ...[...file.nodes('MemberExpression'), ...file.nodes('ObjectProperty')].filter(
      (node) => keyName(node) === 'isReady',
    ),
  ]
  return uses.some((use) => !closest(use, (outer) => isCall(outer) && isEffectCall(file, outer)))
}

/** Whether today's helpers can stand for the whole set: they have all that the app takes, and need none of its tables. */
export function isReplaceable(project: Project, set: WrittenHelper[]): boolean {
  const taken = set.flatMap(({ helper }) =>
    importsOfHelper(project, helper)
      .filter(({ path }) => !set.some((member) => member.path === path))
      .flatMap((taking) => namesOf(project, taking).map((name) => ({ helper, name }))),
  )
  const mentions = (pattern: RegExp): string[] =>
    project.sourceFilesMatching(pattern).filter((path) => !set.some((member) => member.path === path))
  const shells = project.routes.filter(({ pattern }) => listedRoutes(set, 'SHELL_ROUTES').includes(pattern))
  const waitsInRender = (path: string): boolean =>
    shells.some(({ entries }) => project.reachedFrom(entries).has(path)) && rendersByReadiness(project.source(path))
  // Today a page tells these by its folder, and a caller by an argument.
  const needsTables =
    listedRoutes(set, 'LATE_QUERY_ROUTES').length > 0 ||
    mentions(MAY_READ_READINESS).some(waitsInRender) ||
    (mentions(NAMES_OPTIONAL_ROUTE).length > 0 && taken.some(({ helper }) => helper === 'navigation/optimistic-route'))
  return (
    !needsTables && taken.every(({ helper, name }) => hasTemplate(helper) && templateExports(helper).includes(name))
  )
}
