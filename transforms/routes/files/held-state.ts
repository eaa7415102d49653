import { valueAt } from '../../../lib/analysis/value.js'
import type { Place, Project } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { isHookCall } from '../../../lib/source/hooks.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { boundIdentifiers, declaratorOf, keyName } from '../../../lib/source/tree.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { valuesOf } from '../../shared/next/app-values.js'

export interface HeldState extends Place {
  /** What the code calls it. */
  name: string
}

const MAY_HOLD_STATE = /\b(use(State|Reducer|Form)|this\.state)\b/

function firstStateIn(project: Project, file: SourceFile): HeldState | undefined {
  for (const call of file.nodes('CallExpression').filter(isHookCall)) {
    const callees = valuesOf(project).of(valueAt(file, call.callee))
    const hook = callees.flatMap(
      ({ library }) => /(?<=^|\.)use(State|Reducer|Form)$/.exec(library?.name ?? '')?.[0] ?? [],
    )[0]
    const target = declaratorOf(call)?.id
    // With no setter, the value only depends on how it is made.
    if (hook === undefined || (target?.type === 'ArrayPattern' && target.elements.length < 2)) continue
    const name = target?.type === 'ArrayPattern' ? boundIdentifiers(target.elements[0])[0]?.name : undefined
    return { ...placeOf(file, call), name: name ?? hook }
  }
  const member = file
    .nodes('MemberExpression')
    .find((node) => node.object.type === 'ThisExpression' && keyName(node) === 'state')
  return member && { ...placeOf(file, member), name: 'this.state' }
}

/** Finds the state nearest to an entry. Files are parsed only until one is found. */
export function stateFinder(project: Project): (entry: string) => HeldState | undefined {
  const found = new Map<string, HeldState | undefined>()
  const candidates = new Set(project.sourceFilesMatching(MAY_HOLD_STATE))
  function stateIn(path: string): HeldState | undefined {
    const mayHold = candidates.has(path) && !isHelperFile(project, path)
    const file = mayHold ? project.source(path) : undefined
    return file && firstStateIn(project, file)
  }
  return (entry) => {
    const reached = project.reachedFrom([entry])
    const nearestFirst = new Set([entry])
    for (const path of nearestFirst) {
      if (!found.has(path)) found.set(path, stateIn(path))
      if (found.get(path)) return found.get(path)
      for (const { target } of project.importsOf(path)) if (target && reached.has(target)) nearestFirst.add(target)
    }
    return undefined
  }
}
