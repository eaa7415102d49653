import type { Project } from '../../../lib/project/model.js'
import { hasListeners } from '../../shared/next/listeners.js'
import { UNPREFETCHED_HELPER_LINK } from '../../shared/edits/link-source.js'
import { helperPath, importersOfHelper } from '../../shared/helpers/locate.js'
import type { Helper } from '../../shared/helpers/templates.js'

function importsAny(project: Project, helper: Helper, names?: string[]): boolean {
  const path = helperPath(project, helper)
  return importersOfHelper(project, helper).some((file) =>
    project
      .importsOf(file)
      .some((item) => item.target === path && (!names || item.names.some((name) => names.includes(name)))),
  )
}

/** What the helpers that the app imports need from the rest of it. */
export function wiringOf(project: Project): {
  announces: (path: string) => boolean
  needsBridge: boolean
  needsTracker: boolean
} {
  const hasEvents = importsAny(project, 'navigation/events')
  const hasCompat = importsAny(project, 'navigation/compat-router')
  const hasSingleton =
    importsAny(project, 'navigation/router', ['Router']) ||
    importsAny(project, 'navigation/compat-router', ['liveRouter'])
  const isOptimistic =
    importsAny(project, 'navigation/optimistic') || importsAny(project, 'navigation/optimistic-route')
  const hasLoader = importsAny(project, 'app-router/navigation-loader')
  const hasPages = project.routes.some(({ router, kind }) => router === 'pages' && kind !== 'handler')
  const isHeard = (hasEvents || hasCompat) && hasListeners(project)
  // The loader and the optimistic pathname exist only under app/.
  const isOnlyForPages = (path: string): boolean => {
    const routes = project.routesReaching(path)
    return routes.length > 0 && routes.every(({ router }) => router === 'pages')
  }
  return {
    announces: (path) => isHeard || ((hasLoader || isOptimistic) && !isOnlyForPages(path)),
    needsBridge: hasPages && (hasEvents || hasSingleton),
    needsTracker:
      hasLoader ||
      isOptimistic ||
      hasEvents ||
      hasCompat ||
      importsAny(project, 'navigation/router') ||
      importsAny(project, 'navigation/link') ||
      importsAny(project, UNPREFETCHED_HELPER_LINK),
  }
}
