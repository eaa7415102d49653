import { constantOf } from '../../../lib/analysis/constants.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Step } from '../../../lib/analysis/read.js'
import { isWrittenOut } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { callOf, isMember, keyName, memberOn } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { sourcesMatching } from '../pass.js'
import { readsStorage, type State } from './state.js'

const MAY_HOLD_STATE = /\b(use(State|Reducer)|setState)\b/

const localAt = (at: Located, ...within: string[]): Step => ({ ...at, taken: [], within })

/** Whether a load gives it a value of its own: from storage, or from props such as those of a data function. */
function startsFromOutside(project: Project, initial: Located): boolean {
  const isProp = valuesOf(project, { asksCallers: true })
    .of(initial)
    .some((value) => !isWrittenOut(value) && !value.isMissing && !value.library && value.global === undefined)
  return isProp || readsStorage(project, initial)
}

function hookStatesOf(project: Project, file: SourceFile): State[] {
  return file.nodes('CallExpression').flatMap((node) => {
    if (!isImported(file, node.callee, 'react', 'useState', 'useReducer')) return []
    const skipped = isImported(file, node.callee, 'react', 'useReducer') ? 1 : 0
    const initial = node.arguments.slice(skipped).map((argument) => ({ file, node: argument }))
    if (initial.some((part) => startsFromOutside(project, part))) return []
    const isFlag = initial.some((part) => typeof constantOf(valuesOf(project), part) === 'boolean')
    return { file, node, isFlag, values: [localAt({ file, node }, '0')], setters: [localAt({ file, node }, '1')] }
  })
}

function classStatesOf(file: SourceFile): State[] {
  const members = file.nodes('ThisExpression').flatMap((self) => memberOn(self) ?? [])
  const named = (key: string): Located[] =>
    members.flatMap((node) => (isMember(node) && keyName(node) === key ? { file, node } : []))
  const setters = named('setState').filter(({ node }) => callOf(node))
  if (!setters[0]) return []
  return [{ ...setters[0], values: named('state').map((at) => localAt(at)), setters: setters.map((at) => localAt(at)) }]
}

/** The state of the components that `_app` loads. It counts once a context, or a prop of the page, hands it out. */
export function reactStatesOf(project: Project): State[] {
  const reached = project.reachedFrom(project.appFile ? [project.appFile] : [])
  return sourcesMatching(project, reached, MAY_HOLD_STATE).flatMap((file) => [
    ...hookStatesOf(project, file),
    ...classStatesOf(file),
  ])
}
