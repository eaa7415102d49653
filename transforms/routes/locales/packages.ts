import { packageNameOf } from '../../../lib/project/installed.js'
import type { Project } from '../../../lib/project/model.js'
import { majorOf } from '../../shared/libraries/version.js'
import { LOCALE_PACKAGES } from '../../shared/next/locale-reads.js'
import { Obstacle } from '../../shared/next/obstacle.js'

/** From these versions on, a package is given the locale by the app, and no longer asks the router. */
const IS_GIVEN_LOCALE_FROM: Record<string, number> = { 'next-i18next': 8, 'next-intl': 3 }

/** Throws for a package that takes the locale from the Pages Router, where no edit can reach. */
export function checkLocalePackages(project: Project): void {
  const names = [...LOCALE_PACKAGES].filter(
    (name) => (majorOf(project, name) ?? Number.MAX_SAFE_INTEGER) < (IS_GIVEN_LOCALE_FROM[name] ?? Infinity),
  )
  for (const file of project.sourceFiles) {
    const item = project
      .importsOf(file)
      .find(({ specifier, isTypeOnly }) => !isTypeOnly && names.includes(packageNameOf(specifier)))
    if (!item) continue
    const message = `${packageNameOf(item.specifier)} takes the locale from the Pages Router.`
    throw new Obstacle('locale-in-use', { file, line: item.line }, message)
  }
}
