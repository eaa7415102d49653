import semver from 'semver'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Place, Project } from '../../../lib/project/model.js'
import { findI18n } from '../../shared/next/i18n.js'
import { findBabelJsx, findSetting, hasTypedRoutes } from '../../shared/next/settings.js'

export type Refusal = [code: Finding['code'], place: Place, message: string]

/** The settings of `next.config` under which no route can move. */
const RULED_OUT: [name: string, code: Finding['code']][] = [
  ['cacheComponents', 'cache-components'],
  ['dynamicIO', 'cache-components'],
  ['exportPathMap', 'static-export'],
]

/** The first setting of the app that keeps every route under `pages/`. */
export function refusalOfSettings(project: Project): Refusal | undefined {
  const i18n = findI18n(project)
  if (i18n) return [i18n.code, { file: i18n.file, line: i18n.line }, i18n.message]
  const unknown = project.config.unreadable.find(({ setting }) => setting === 'pageExtensions')
  if (unknown) {
    const { file, line } = unknown
    return ['unmovable-page', { file, line }, 'Which files are pages is known only when the config runs.']
  }
  for (const [name, code] of RULED_OUT) {
    const found = findSetting(project, name)
    if (found) return [code, found.place, `The app has \`${name}\`.`]
  }
  // Before 15.5 it waits for an app/ folder, so the app's links have never been checked against it.
  const isDormant =
    semver.lt(semver.coerce(project.nextVersion) ?? '16.0.0', '15.5.0') && project.rootLayouts.length === 0
  if (hasTypedRoutes(project) && isDormant)
    return ['typed-routes', findSetting(project, 'typedRoutes')!.place, 'The app has `experimental.typedRoutes`.']
  const babel = findBabelJsx(project)
  return babel?.isClassic
    ? ['pages-only-package', babel.place, 'Its preset gives all JSX to Emotion, which a Server Component cannot run.']
    : undefined
}
