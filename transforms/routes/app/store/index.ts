import type { FileChange, Place, Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { bindingsFrom } from '../../../../lib/source/imported.js'
import { isTypeReference } from '../../../../lib/source/outline.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import { DATA_METHOD, REDUX_WRAPPER, reduxWrapperVersion } from '../../../shared/libraries/next-redux-wrapper.js'
import { findSpecialFile } from '../../../shared/next/app-paths.js'
import { fileMentionsKey } from '../model/mentions.js'
import { suppliedKeys } from '../model/supplied-keys.js'
import { stateSources, wrapperUses, type WrapperUse } from '../../data/store-uses.js'
import { hold, sourcesMatching, type Pass, type Stage } from '../../pass.js'

const REPLACED = ['createWrapper', 'HYDRATE']

/** The keys under which the package keeps the store on `window` and on the request. */
const INTERNALS = ['__NEXT_REDUX_WRAPPER_STORE__', '__nextReduxWrapperStore']

const filesMatching = (project: Project, text: string): SourceFile[] =>
  sourcesMatching(project, new Set(project.sourceFiles), new RegExp(text))

const wrapperUsers = (project: Project): SourceFile[] =>
  filesMatching(project, REDUX_WRAPPER).filter((file) => bindingsFrom(file, REDUX_WRAPPER).length > 0)

/** Why the helper cannot stand for the package in the whole app, the pages that stay included. */
function obstacleOf({ project, root }: Stage, uses: WrapperUse[]): [Place, string] | undefined {
  const layout = findSpecialFile(project, root, 'layout')
  const providesStore = ({ method }: WrapperUse): boolean => method === 'withRedux' || method === 'useWrappedStore'
  const provides = (use: WrapperUse): boolean => providesStore(use) && use.file.path === project.appFile
  // An earlier run copied `_app` to the shell, which the root layout renders.
  const isInShell = (use: WrapperUse): boolean =>
    providesStore(use) && !!layout && project.imports(layout, use.file.path)
  const other = uses.find((use) => !provides(use) && !isInShell(use) && !DATA_METHOD.test(use.method ?? ''))
  if (other) {
    const message = other.method ? `It calls \`${other.method}\`.` : 'The wrapper is passed on or taken apart.'
    return [placeOf(other.file, other.node), message]
  }
  const first = placeOf(uses[0]!.file, uses[0]!.node)
  if (!uses.some(provides)) return [first, '`_app` does not provide the store of this wrapper.']
  if (!project.dependencies.has('react-redux')) return [first, 'The app does not declare react-redux.']
  const reacher = INTERNALS.flatMap((key) =>
    filesMatching(project, key).filter((file) => fileMentionsKey(file, key)),
  )[0]
  if (reacher) return [{ file: reacher.path, line: 1 }, 'It takes the store from where the package keeps it.']
  for (const file of wrapperUsers(project)) {
    if (fileMentionsKey(file, 'storeKey')) return [{ file: file.path, line: 1 }, 'It sets `storeKey`.']
    for (const { binding, name } of bindingsFrom(file, REDUX_WRAPPER)) {
      const isReplaced = binding.kind === 'import' && REPLACED.includes(name)
      if (!isReplaced && !binding.references.every(isTypeReference))
        return [placeOf(file, binding.identifier), `It takes more than ${REPLACED.join(' and ')} from the package.`]
    }
  }
  return undefined
}

function importHelper(project: Project, file: SourceFile): FileChange[] {
  const rewrite = new Rewrite(project, file)
  const replaced = bindingsFrom(file, REDUX_WRAPPER).filter(({ name }) => REPLACED.includes(name))
  for (const { binding, name } of replaced) {
    const isOld = name === 'createWrapper' && reduxWrapperVersion(project) === 6
    rewrite.imports.remove(binding)
    rewrite.helper('app-router/redux-wrapper', isOld ? 'createWrapperV6' : name, { local: binding.name })
  }
  return replaced.length > 0 ? [{ path: file.path, text: rewrite.finish() }] : []
}

/**
 * Server code cannot import next-redux-wrapper, version 8 calls the `useRouter` of the Pages Router, and 6 needs the
 * legacy context that React 19 removed. Where a moving route would meet any of these, the app takes `createWrapper` from a helper.
 */
export const replaceReduxWrapper: Pass = (stage) => {
  const { project, moves } = stage
  const uses = wrapperUses(project)
  const version = reduxWrapperVersion(project)
  if (uses.length === 0 || !version) return {}
  const hydrating = moves.filter(({ page }) => stateSources(project, page).length > 0)
  const byHand = moves.filter(
    (move) => !hydrating.includes(move) && suppliedKeys(project, move.route).includes('initialState'),
  )
  if (byHand.length > 0) {
    const message = 'The data function returns `initialState` itself, which the wrapper gives to the store.'
    return {
      findings: byHand.map((move) => hold(stage, [move], 'redux-wrapper', { file: move.page, line: 1 }, message)),
    }
  }
  const isErrorPageWrapped = project.routes.some(
    ({ kind, file }) => kind === 'error' && stateSources(project, file).length > 0,
  )
  const needing = version !== 7 || isErrorPageWrapped ? moves : hydrating
  if (needing.length === 0) return {}
  const obstacle = obstacleOf(stage, uses)
  if (obstacle) return { findings: [hold(stage, needing, 'redux-wrapper', ...obstacle)] }
  return { changes: wrapperUsers(project).flatMap((file) => importHelper(project, file)) }
}
