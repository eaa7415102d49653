import semver from 'semver'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Place, Project } from '../../../lib/project/model.js'
import { inOriginal } from '../../../lib/run/places.js'
import { findSetting } from '../../shared/next/config.js'
import { canKeepLocales, findI18n, noteUnknownWrappers } from '../../shared/next/i18n.js'
import { findBabelJsx } from '../../shared/next/settings.js'
import { hold, type Pass } from '../pass.js'
import { findReactAlias } from './react-alias.js'

/** Before 15.5, `typedRoutes` waits for an app/ folder, so the app's links have never been checked against it. */
function findDormantTypedRoutes(project: Project): Place | undefined {
  const isDormant =
    semver.lt(semver.coerce(project.nextVersion) ?? '16.0.0', '15.5.0') && project.rootLayouts.length === 0
  return isDormant && project.isTypeScript ? findSetting(project, 'typedRoutes') : undefined
}

/** The settings of the app that keep every route under `pages/`. */
export const checkSettings: Pass = (stage) => {
  const project = stage.original
  const holdAll = (code: Finding['code'], place: Place | undefined, message: string): Finding[] =>
    place ? [hold(stage, stage.moves, code, inOriginal({ file: place.file, line: place.line }), message)] : []
  const ruledOut = (code: Finding['code'], name: string): Finding[] =>
    holdAll(code, findSetting(project, name), `The app has \`${name}\`.`)
  const i18n = canKeepLocales(project) ? undefined : findI18n(project)
  const extensions = project.config.unreadable.find(({ setting }) => setting === 'pageExtensions')
  const babel = findBabelJsx(project)
  const holds = [
    ...(i18n ? holdAll(i18n.code, i18n, i18n.message) : []),
    ...holdAll('unmovable-page', extensions, 'Which files are pages is known only when the config runs.'),
    ...ruledOut('cache-components', 'cacheComponents'),
    ...ruledOut('cache-components', 'dynamicIO'),
    ...ruledOut('static-export', 'exportPathMap'),
    ...holdAll('react-alias', findReactAlias(project), 'It puts another module in the place of React.'),
    ...holdAll('typed-routes', findDormantTypedRoutes(project), 'The app has `experimental.typedRoutes`.'),
    ...holdAll(
      'pages-only-package',
      babel?.isClassic ? babel.place : undefined,
      'Its preset gives all JSX to Emotion, which a Server Component cannot run.',
    ),
  ]
  return { findings: holds.length > 0 ? holds : noteUnknownWrappers(stage.project) }
}
