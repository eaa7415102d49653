// An app that listens only for completions, each in an effect or at the top of `_app`, needs no emitter and no tracker: one hook watches the URL.
import { isFrom, isWrittenOut, valueAt, type Value } from '../../lib/analysis/value.js'
import type { Project } from '../../lib/project/model.js'
import { eachFile } from '../../lib/run/each-file.js'
import type { Step } from '../../lib/run/step.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { findAll, isFunction, keyName } from '../../lib/source/tree.js'
import { prune } from '../shared/edits/prune.js'
import { isHelperFile } from '../shared/helpers/locate.js'
import { Rewrite } from '../shared/helpers/rewrite.js'
import { valuesOf } from '../shared/next/app-values.js'
import { helperReferences, sourcesUsing, usersOfHelper } from '../shared/next/helper-uses.js'
import { isSetter } from '../shared/next/hook-results.js'
import { hasPendingUi, listensForStart } from '../shared/next/navigation-facts.js'
import { mayPushToSameUrl } from '../shared/next/pushes.js'
import { appListenersIn, moveAppListeners } from './app-listeners.js'
import { hoistListeners, listeningEffectsIn, type Listening } from './hoist.js'

const MAY_PUSH = /next\/(router|navigation)|navigation\/router/

const ownSources = (project: Project, pattern: RegExp): SourceFile[] =>
  project
    .sourceFilesMatching(pattern)
    .flatMap((path) => (isHelperFile(project, path) ? [] : (project.source(path) ?? [])))

/** Under `app/`, a page that redirects shows its own URL for a moment, which the hook would report too. */
function mayRedirectOnServer(project: Project): boolean {
  const entries = project.routes.flatMap(({ kind, router, data, entries }) =>
    kind === 'page' && (router === 'app' || data) ? entries : [],
  )
  const reached = project.reachedFrom(entries)
  const values = valuesOf(project)
  return ownSources(project, /\b(r|permanentR)edirect\b/).some(
    (file) =>
      reached.has(file.path) &&
      (file.nodes('ObjectProperty').some((property) => keyName(property) === 'redirect') ||
        file
          .nodes('CallExpression')
          .flatMap(({ callee }) => values.of(valueAt(file, callee)))
          .some((callee) => isFrom(callee, 'next/navigation', 'redirect', 'permanentRedirect'))),
  )
}

/** `() => setOpen(false)`: it does the same when it is called twice. */
function onlyResetsState({ file, node }: Value): boolean {
  const calls = findAll(node, 'CallExpression')
  return (
    [...findAll(node, 'AssignmentExpression'), ...findAll(node, 'UpdateExpression')].length === 0 &&
    calls.every((call) => {
      const binding = file.bindingOf(call.callee)
      return binding && isSetter(file, binding) && call.arguments.every(({ type }) => type.endsWith('Literal'))
    })
  )
}

function fitsHook(project: Project, file: SourceFile, { handler }: Listening): boolean {
  return valuesOf(project)
    .of(valueAt(file, handler))
    .every(
      (value) =>
        isWrittenOut(value) &&
        isFunction(value.node) &&
        // The second argument told whether the navigation was shallow.
        value.node.params.length < 2 &&
        (onlyResetsState(value) || !mayRedirectOnServer(project)),
    )
}

function canAllUseHook(project: Project, files: SourceFile[]): boolean {
  if (listensForStart(project) || hasPendingUi(project)) return false
  if (usersOfHelper(project, 'navigation/compat-router').length > 0) return false
  const effects = files.flatMap((file) =>
    [...listeningEffectsIn(project, file), ...appListenersIn(project, file)].map((effect) => ({ file, effect })),
  )
  const hoisted = effects.flatMap(({ effect }) => effect.emitters)
  const references = helperReferences(project, 'navigation/events', 'navigationEvents')
  return (
    references.length > 0 &&
    references.every(({ node }) => hoisted.includes(node)) &&
    effects.every(({ file, effect }) => fitsHook(project, file, effect)) &&
    !ownSources(project, MAY_PUSH).some((file) => mayPushToSameUrl(project, file))
  )
}

export const completionStep: Step = {
  transforms: ['events'],
  run(context) {
    const { project, frozen } = context
    const files = sourcesUsing(project, 'navigation/events')
    const isPossible = files.length > 0 && !files.some(({ path }) => frozen.has(path)) && canAllUseHook(project, files)
    return eachFile(context, isPossible ? files.map(({ path }) => path) : [], (file) => {
      const rewrite = new Rewrite(project, file)
      hoistListeners(rewrite)
      moveAppListeners(rewrite, appListenersIn(project, file))
      return { text: prune(file, rewrite.finish()) }
    })
  },
}
