import type { Project } from '../../../lib/project/model.js'
import { hasListeners } from '../../shared/next/listeners.js'
import { UNPREFETCHED_HELPER_LINK } from '../../shared/edits/link-source.js'
import { helperPath, importersOfHelper } from '../../shared/helpers/locate.js'
import type { Helper } from '../../shared/helpers/templates.js'
import { mustAnnounce } from '../../shared/hook-choice/choices.js'
import { Placement } from '../../shared/hook-choice/placement.js'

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
  const audience = {
    hasListeners: (hasEvents || hasCompat) && hasListeners(project),
    hasPendingUi: hasLoader || isOptimistic,
  }
  return {
    announces: (path) => mustAnnounce(new Placement(project, path), audience),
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
