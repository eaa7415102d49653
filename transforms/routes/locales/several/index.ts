// An app with several locales gets a `[locale]` segment. This is its routing: which URL leads to which file.
import type { Project } from '../../../../lib/project/model.js'
import { readI18n, type I18n } from '../../../shared/next/i18n.js'
import { holdingAll } from '../../obstacle.js'
import { hold, type Pass } from '../../pass.js'
import { checkRouting } from './checks.js'
import { wrapConfig } from './config.js'
import { localeFilesOf } from './folders.js'
import { localizeMiddleware } from './middleware.js'

/** The `i18n` of an app whose routes go below `[locale]`. */
export function severalLocalesOf(project: Project): I18n | undefined {
  const i18n = readI18n(project)
  return i18n && project.config.hasSeveralLocales && !i18n.hasDomains ? i18n : undefined
}

/** Comes first, so that every later pass finds `hasLocaleSegment` set. */
export const routeByLocale: Pass = holdingAll((stage) => {
  const { project, moves, staying } = stage
  const i18n = severalLocalesOf(project)
  if (!i18n || project.config.hasLocaleSegment) return {}
  const place = project.config.settings.get('i18n')!
  checkRouting(project, i18n.locales)
  if (staying.length > 0)
    return {
      findings: [hold(stage, moves, 'i18n', place, `Routes with locales move together, and ${staying[0]!.id} stays.`)],
    }
  return {
    changes: [...wrapConfig(project), ...localizeMiddleware(project, i18n.locales)],
    findings: [
      {
        code: 'locale-routing',
        ...place,
        message: `The routes are now below \`[locale]\`, for ${i18n.locales.join(', ')}.`,
      },
    ],
  }
})

/** Comes last, so that no pass takes these files for the app's own. */
export const completeLocaleFolders: Pass = (stage) =>
  stage.project.config.hasLocaleSegment ? { changes: localeFilesOf(stage) } : {}
