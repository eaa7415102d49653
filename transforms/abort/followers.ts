import type * as t from '@babel/types'
import type { Project } from '../../lib/project/model.js'
import type { Binding } from '../../lib/source/bindings.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { enclosingFunction, isCall, returnedValues, unwrap } from '../../lib/source/tree.js'
import { findEffects, type Effect } from '../shared/effects/effect.js'
import { appFunctionOf, inputsOf, stateReadBy } from './inputs.js'

/** An effect that runs because another has put an answer into state. */
export interface Follower {
  effect: Effect
  /** Whether an expression of that effect is computed from the state. */
  holdsAnswer(node: t.Node): boolean
}

const MENTIONS_EFFECT = /Effect/

function followersIn(file: SourceFile, isAnswer: (binding: Binding) => boolean, project?: Project): Follower[] {
  const holdsAnswer = (node: t.Node): boolean => inputsOf(file, [node]).some(isAnswer)
  return findEffects(file, project)
    .filter(({ dependencies }) => !dependencies || holdsAnswer(dependencies))
    .map((effect) => ({ effect, holdsAnswer }))
}

/** The files with effects that import a file: directly, or through files that re-export from it. */
function usersOf(project: Project, path: string): SourceFile[] {
  const exporters = new Set([path])
  const users = new Set<string>()
  for (const exporter of exporters) {
    for (const importer of project.importersOf(exporter)) {
      users.add(importer)
      const passesOn = project
        .importsOf(importer)
        .some(({ kind, target }) => kind === 're-export' && target === exporter)
      if (passesOn) exporters.add(importer)
    }
  }
  return project.sourceFilesMatching(MENTIONS_EFFECT).flatMap((user) => (users.has(user) && project.source(user)) || [])
}

/** The effects that depend on one of these states: in the same component, or where a custom hook returns it. */
export function followersOf(effect: Effect, states: t.Node[]): Follower[] {
  const { file, hook, project } = effect
  const isState = (binding: Binding): boolean => states.some((state) => stateReadBy(file, binding) === state)
  const near = followersIn(file, isState, project).filter((follower) => follower.effect.hook !== hook)
  const owner = enclosingFunction(hook)
  const returned = owner ? returnedValues(owner).filter((value) => !unwrap(value).type.startsWith('JSX')) : []
  if (!inputsOf(file, returned).some(isState)) return near

  const isResultIn = (user: SourceFile, { declaration }: Binding): boolean => {
    const call = declaration.type === 'VariableDeclarator' && declaration.init ? unwrap(declaration.init) : undefined
    const callee = isCall(call) ? appFunctionOf(user, call.callee, project) : undefined
    return callee?.file.path === file.path && callee.fn.start === owner!.start
  }
  const users = [file, ...(project ? usersOf(project, file.path) : [])]
  return [...near, ...users.flatMap((user) => followersIn(user, (binding) => isResultIn(user, binding), project))]
}
