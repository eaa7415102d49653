// When the helpers that read `navigation/routes` are replaced, the app itself takes over what its tables told them.
import { posix } from 'node:path'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { quoted } from '../../../lib/source/style.js'
import { importersOfHelper } from '../../shared/helpers/locate.js'
import { listedRoutes } from '../../shared/helpers/retired.js'
import { isFromHelper } from '../../shared/helpers/rewrite.js'
import type { Helper } from '../../shared/helpers/templates.js'
import { writtenHelpers } from '../../shared/helpers/written.js'
import { mountRefreshOnBack } from '../wiring/refresh-on-back.js'

/** The functions that take the known routes, each after this many arguments. */
const TAKERS: [Helper, name: string, position: number][] = [
  ['navigation/route', 'useRoutePattern', 0],
  ['navigation/compat-router', 'useCompatRouter', 0],
  ['navigation/compat-router', 'withRouter', 1],
]

const listed = (project: Project, name: string): (string | undefined)[] => listedRoutes(writtenHelpers(project), name)

/** Params do not show that a catch-all is optional, so the caller names each such route. */
function nameOptionalRoutes(project: Project): FileChange[] {
  const optional = listed(project, 'DYNAMIC_ROUTES').flatMap((route) => (route?.includes('[[') ? route : []))
  if (optional.length === 0) return []
  const paths = new Set(TAKERS.flatMap(([helper]) => importersOfHelper(project, helper)))
  return [...paths].flatMap((path) => {
    const file = project.source(path)
    if (!file) return []
    const edits = new Edits(file)
    const list = `[${optional.map((route) => quoted(route, file.style)).join(', ')}]`
    for (const { callee, arguments: given, end } of file.nodes('CallExpression')) {
      const takes = TAKERS.some(
        ([helper, name, position]) => given.length === position && isFromHelper(project, file, callee, helper, name),
      )
      if (takes) edits.insert(given[0]?.end ?? end! - 1, given[0] ? `, ${list}` : list)
    }
    return edits.isEmpty ? [] : [{ path, text: edits.toString() }]
  })
}

/** The old tracker also loaded new data on Back. Today a component of its own does. */
function keepRefreshOnBack(project: Project): FileChange[] {
  const layouts = importersOfHelper(project, 'navigation/tracker').filter((path) => project.rootLayouts.includes(path))
  const hasData = listed(project, 'PER_REQUEST_ROUTES').length > listed(project, 'SHELL_ROUTES').length
  return hasData ? layouts.flatMap((path) => mountRefreshOnBack(project, posix.dirname(path))) : []
}

export function takeOverTables(project: Project): FileChange[] {
  const named = nameOptionalRoutes(project)
  const changes = [...named, ...keepRefreshOnBack(project.with(named))]
  return [...new Map(changes.map((change) => [change.path, change])).values()]
}
