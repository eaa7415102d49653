import type { Finding } from '../../lib/findings/catalogue.js'
import type { Project } from '../../lib/project/model.js'
import { eachFile } from '../../lib/run/each-file.js'
import type { Step } from '../../lib/run/step.js'
import { helperPath, importersOf, isHelperFile } from '../helpers/locate.js'
import { Rewrite } from '../helpers/rewrite.js'
import type { Helper } from '../helpers/templates.js'
import { isTestFile } from '../navigation/test-files.js'
import { announceNavigations } from './announce.js'
import { createApp, importBridge } from './bridge.js'
import { hasListeners } from './listeners.js'
import { mountTracker } from './tracker.js'

function importsAny(project: Project, helper: Helper, names?: string[]): boolean {
  const path = helperPath(project, helper)
  return importersOf(project, helper).some((file) =>
    project
      .importsOf(file)
      .some((item) => item.target === path && (!names || item.names.some((name) => names.includes(name)))),
  )
}

/** What the helpers that the app imports need from the rest of it. */
function wiringOf(project: Project): { announces: boolean; needsBridge: boolean; needsTracker: boolean } {
  const hasEvents = importsAny(project, 'navigation/events')
  const hasCompat = importsAny(project, 'navigation/compat-router')
  const hasSingleton =
    importsAny(project, 'navigation/router', ['Router']) ||
    importsAny(project, 'navigation/compat-router', ['liveRouter'])
  const hasPages = project.routes.some(({ router, kind }) => router === 'pages' && kind !== 'handler')
  return {
    announces: (hasEvents || hasCompat) && hasListeners(project),
    needsBridge: hasPages && (hasEvents || hasSingleton),
    needsTracker:
      hasEvents || hasCompat || importsAny(project, 'navigation/router') || importsAny(project, 'navigation/link'),
  }
}

/** Connects the navigation helpers: links and pushes start a navigation, and `_app` or the root layout ends it. */
export const wiringStep: Step = {
  transforms: ['router', 'events', 'routes'],
  run(context) {
    const { project } = context
    const { announces, needsBridge, needsTracker } = wiringOf(project)
    const navigates = (path: string): boolean =>
      /next\/(link|navigation)/.test(project.text(path) ?? '') && !isHelperFile(project, path) && !isTestFile(path)
    const isBridged = (path: string): boolean => needsBridge && path === project.appFile
    const isTracked = (path: string): boolean => needsTracker && project.rootLayouts.includes(path)
    const paths = project.sourceFiles.filter(
      (path) => (announces && navigates(path)) || isBridged(path) || isTracked(path),
    )

    const result = eachFile(context, paths, (file) => {
      const rewrite = new Rewrite(project, file)
      if (announces) announceNavigations(rewrite)
      if (isBridged(file.path)) importBridge(rewrite)
      const isUntracked = isTracked(file.path) && !mountTracker(rewrite)
      const finding: Finding = {
        code: 'no-tracker',
        file: file.path,
        line: 1,
        message: 'This root layout renders no <body> of its own.',
      }
      return { text: rewrite.finish(), findings: isUntracked ? [finding] : [] }
    })
    if (needsBridge && !project.appFile) result.changes.push(createApp(project))
    return result
  },
}
