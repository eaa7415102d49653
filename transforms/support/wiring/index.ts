import type { Finding } from '../../../lib/findings/catalogue.js'
import { eachFile } from '../../../lib/run/each-file.js'
import type { Step } from '../../../lib/run/step.js'
import { needsTracker } from '../../shared/next/navigation-facts.js'
import { isTestFile } from '../../shared/next/test-files.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { announceNavigations, announcePushes } from './announce.js'
import { addBridge, createApp } from './bridge.js'
import { wiringOf } from './needs.js'
import { mountTracker } from './tracker.js'

const MAY_NAVIGATE = /next\/(link|navigation)|unprefetched-link/

/** Connects the navigation helpers: links and pushes start a navigation, and `_app` or the root layout ends it. */
export const wiringStep: Step = {
  transforms: ['router', 'events'],
  run(context) {
    const { project } = context
    const { announces, announcesPushes, hasListeners, needsBridge } = wiringOf(project)
    const mayNavigate = new Set(project.sourceFilesMatching(MAY_NAVIGATE))
    const navigates = (path: string): boolean =>
      mayNavigate.has(path) && !isHelperFile(project, path) && !isTestFile(path)
    const isBridged = (path: string): boolean => needsBridge && path === project.appFile
    const isTracked = (path: string): boolean => project.rootLayouts.includes(path) && needsTracker(project)
    const paths = project.sourceFiles.filter(
      (path) => (navigates(path) && (hasListeners || announces(path))) || isBridged(path) || isTracked(path),
    )

    const result = eachFile(context, paths, (file) => {
      const rewrite = new Rewrite(project, file)
      if (announces(file.path)) announceNavigations(rewrite)
      else if (announcesPushes(file)) announcePushes(rewrite)
      if (isBridged(file.path)) addBridge(rewrite)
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
