import type { Project } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { mustAnnounce } from '../../shared/hook-choice/choices.js'
import { Placement } from '../../shared/hook-choice/placement.js'
import { hasListeners } from '../../shared/next/listeners.js'
import * as facts from '../../shared/next/navigation-facts.js'
import { mayPushToSameUrl } from '../../shared/next/pushes.js'

export interface Wiring {
  /** Whether all the links and pushes of the file must tell of their start. */
  announces: (path: string) => boolean
  /** Whether its pushes must, because the tracker learns of a completion only from a change of URL. */
  announcesPushes: (file: SourceFile) => boolean
  hasListeners: boolean
  needsBridge: boolean
}

/** What the helpers that the app imports need from the rest of it. */
export function wiringOf(project: Project): Wiring {
  const hasPages = project.routes.some(({ router, kind }) => router === 'pages' && kind !== 'handler')
  const audience = { listensForStart: facts.listensForStart(project), hasPendingUi: facts.hasPendingUi(project) }
  const isHeard = facts.feedsPackages(project) || (facts.usesEmitter(project) && hasListeners(project))
  return {
    announces: (path) => mustAnnounce(new Placement(project, path), audience),
    announcesPushes: (file) => isHeard && mayPushToSameUrl(project, file),
    hasListeners: isHeard,
    needsBridge: hasPages && facts.needsBridge(project),
  }
}
