import type { Project } from '../../../lib/project/model.js'
import { eachFile } from '../../../lib/run/each-file.js'
import type { Step } from '../../../lib/run/step.js'
import { sourceOf } from '../../../lib/source/cache.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { newlyUnusedLocals, prune } from '../../shared/edits/prune.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { Placement } from '../../shared/hook-choice/placement.js'
import type { Choice } from './choice.js'
import { chooseAsPath, choosePathname, nameUnclearRoutes } from './path.js'
import { chooseQueryHooks, chooseSearchHook } from './query.js'
import { dropIsFallback, dropIsReady } from './settled.js'
import { chooseHrefFormat, chooseUrlFormat } from './urls.js'

const MAY_USE_HELPERS =
  /\b(use(QueryValue|RouteQuery|SafeSearchParams|RoutePattern|AsPath|IsReady|IsFallback|CompatRouter)|formatUrl|withRouter)\b/

/** Each sees the file as the one before left it. */
const CHOICES: Choice[] = [
  dropIsFallback,
  dropIsReady,
  choosePathname,
  nameUnclearRoutes,
  chooseAsPath,
  chooseSearchHook,
  chooseQueryHooks,
  chooseUrlFormat,
  chooseHrefFormat,
]

/** While `_app` is left, a later run compares it with its copies under `app/`, so these keep the hooks that it has. */
const mayCopyApp = (project: Project, path: string, placement: Placement): boolean =>
  project.appFile !== undefined && path.startsWith(`${project.sourceRoot}app/`) && placement.isAbovePage

function chooseIn(project: Project, original: SourceFile): string {
  const placement = new Placement(project, original.path)
  let file = original
  for (const choose of mayCopyApp(project, file.path, placement)
    ? [nameUnclearRoutes, chooseUrlFormat, chooseHrefFormat]
    : CHOICES) {
    const rewrite = new Rewrite(project, file)
    choose(rewrite, placement)
    if (rewrite.edits.isEmpty) continue
    const edited = sourceOf(file.path, prune(file, rewrite.finish()))
    // A branch that goes may have been a variable's only reader. The helper is better than that leftover.
    if (newlyUnusedLocals(file, edited).length === 0) file = edited
  }
  return file.text
}

/**
 * The steps before this one write what works wherever a route ends up. Now that each route's place and rendering are
 * final, this puts a plain hook in the place of each helper that the routes allow. `shared/hook-choice` has the rules.
 */
export const chooseHooksStep: Step = {
  transforms: ['router', 'query', 'links', 'routes', 'repair'],
  run(context) {
    const { project } = context
    const paths = project.sourceFilesMatching(MAY_USE_HELPERS).filter((path) => !isHelperFile(project, path))
    return eachFile(context, paths, (file) => ({ text: chooseIn(project, file) }))
  },
}
