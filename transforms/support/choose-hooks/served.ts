import type { Project } from '../../../lib/project/model.js'
import { eachFile } from '../../../lib/run/each-file.js'
import type { Step } from '../../../lib/run/step.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { prune } from '../../shared/edits/prune.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { servedImportsOfQuery, takesSearch } from '../../shared/helpers/query-facts.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { readsRouteTables } from '../../shared/helpers/route-facts.js'
import { writtenHelper } from '../../shared/helpers/written.js'
import { Placement } from '../../shared/hook-choice/placement.js'
import { usersOfHelper } from '../../shared/next/helper-uses.js'
import { callsOfHelper } from './choice.js'

const QUERY = 'navigation/query'

/** Each hook that works on any route, and its twin for routes that are rendered for each request. */
const TWINS = new Map([
  ['useAsPath', 'useServedAsPath'],
  ['useRouteQuery', 'useServedQuery'],
])

const isServedPlace = (project: Project, path: string): boolean =>
  !isHelperFile(project, path) && new Placement(project, path).isAlwaysServed

/** Whether the twins leave nothing that must find out at run time if the server had the search. */
const twinsSuffice = (project: Project): boolean =>
  !project.routes.some(({ router, kind }) => router === 'pages' && kind !== 'handler') &&
  servedImportsOfQuery(project).every(({ path, names }) => {
    const taken = names.filter(takesSearch)
    return taken.length === 0 || (taken.every((name) => TWINS.has(name)) && isServedPlace(project, path))
  })

function withHooks(project: Project, file: SourceFile, takesTwins: boolean): string {
  const rewrite = new Rewrite(project, file)
  for (const [general, twin] of TWINS) {
    const [from, to] = takesTwins ? [general, twin] : [twin, general]
    for (const { callee } of callsOfHelper(rewrite, QUERY, from))
      rewrite.edits.replace(callee, rewrite.helper(QUERY, to))
  }
  return rewrite.edits.isEmpty ? file.text : prune(file, rewrite.finish())
}

/**
 * Gives per-request routes the twins, where that makes the helper shorter, and takes them back where it no longer does
 * or a route has become static. It runs late, so that the other steps of a first run see only the general hooks.
 */
export const servedHooksStep: Step = {
  transforms: ['router', 'query', 'links', 'routes', 'repair', 'optimistic-links', 'remount'],
  run(context) {
    const { project } = context
    const users = usersOfHelper(project, QUERY, ...TWINS.keys(), ...TWINS.values())
    const isOurs = users.length > 0 && !writtenHelper(project, QUERY)?.isEdited && !readsRouteTables(project, QUERY)
    const suffice = isOurs && twinsSuffice(project)
    return eachFile(context, isOurs ? users : [], (file) => ({
      text: withHooks(project, file, suffice && isServedPlace(project, file.path)),
    }))
  },
}
