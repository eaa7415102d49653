import { constantOf } from '../../../lib/analysis/constants.js'
import { pastBarrels } from '../../../lib/analysis/exports.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Step } from '../../../lib/analysis/read.js'
import { isFrom, isWrittenOut } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { attributeOf } from '../../../lib/source/attributes.js'
import { functionName, isHookName } from '../../../lib/source/hooks.js'
import { isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { callOf, enclosingFunction, isMember, keyName, memberOn } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { sourcesMatching } from '../pass.js'
import { readsStorage, type State } from './state.js'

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
    const at = { file, node }
    const isFlag = (): boolean =>
      initial.some((part) => typeof constantOf(valuesOf(project, { asksCallers: true }), part) === 'boolean')
    const isRestored = (): boolean => initial.some((part) => startsFromOutside(project, part))
    return { ...at, isFlag, isRestored, values: [localAt(at, '0')], setters: [localAt(at, '1')] }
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

const MAY_HOLD_STATE = /\b(use(State|Reducer)|setState)\b/
const MAY_MAKE_CONTEXT = /createContext/
const MAY_GIVE_VALUE = /\svalue=/

/** Whether the file gives a context its value. */
const provides = (project: Project, file: SourceFile): boolean =>
  file.nodes('JSXOpeningElement').some(
    (tag) =>
      attributeOf(tag, 'value') &&
      valuesOf(project)
        .of({ file, node: tag.name })
        .some((value) => isFrom(value, 'react', 'createContext()', 'createContext().Provider')),
  )

/** The files of the app from which a file may import a hook. */
const hookFilesOf = (project: Project, importer: string): string[] =>
  project
    .importsOf(importer)
    .flatMap(({ specifier, target, names }) =>
      names
        .filter((name) => name === 'default' || isHookName(name))
        .flatMap((name) => pastBarrels(project, { source: specifier, path: target, name }).path ?? []),
    )

/** The state of `_app`, of the providers that it loads, and of their hooks. It counts once it is handed out. */
export function reactStatesOf(project: Project): State[] {
  const { appFile } = project
  if (!appFile) return []
  const reached = project.reachedFrom([appFile])
  const contexts = project.sourceFilesMatching(MAY_MAKE_CONTEXT).filter((path) => reached.has(path))
  const candidates = new Set([appFile, ...contexts, ...contexts.flatMap((path) => project.importersOf(path))])
  const providers = sourcesMatching(project, candidates, MAY_GIVE_VALUE)
    .filter((file) => reached.has(file.path) && provides(project, file))
    .map(({ path }) => path)
  const owners = new Set([appFile, ...providers])
  const hookFiles = [...owners].flatMap((path) => hookFilesOf(project, path))
  return sourcesMatching(project, new Set([...owners, ...hookFiles]), MAY_HOLD_STATE).flatMap((file) =>
    [...hookStatesOf(project, file), ...classStatesOf(file)].filter(
      ({ node }) => owners.has(file.path) || isHookName(functionName(enclosingFunction(node) ?? node)),
    ),
  )
}
