// The App Router ignores `i18n`. An app with one locale does without: `single/` makes the locale a constant, for the
// pages that stay too, and takes `i18n` out of the config. In an app with several, `several/` adds `[locale]`.
import type { FileChange, Project } from '../../../lib/project/model.js'
import { onlyLocaleOf, readI18n } from '../../shared/next/i18n.js'
import { holdingAll } from '../obstacle.js'
import type { Pass } from '../pass.js'
import { checkLocalePackages } from './packages.js'
import { checkCodeAboveLocale, checkMdxLinks, dropOwnLang, importLocaleLists } from './several/code.js'
import { completeLocaleFolders, routeByLocale } from './several/index.js'
import { dropLocaleChoices } from './single/choices.js'
import { replaceI18nSetting } from './single/config.js'
import { readConstants } from './single/constants.js'
import { setDocumentLang } from './single/document.js'
import { adaptMiddleware } from './single/middleware.js'
import { adaptConfigRules } from './single/rules.js'

const withOneLocale = (edit: (project: Project, locale: string) => FileChange[]): Pass =>
  holdingAll(({ project }) => {
    const locale = onlyLocaleOf(project)
    return locale === undefined ? {} : { changes: edit(project, locale) }
  })

const withSeveralLocales = (edit: (project: Project) => FileChange[]): Pass =>
  holdingAll(({ project }) => (project.config.hasLocaleSegment ? { changes: edit(project) } : {}))

const checkPackages = holdingAll(({ project }) => {
  if (readI18n(project)) checkLocalePackages(project)
  return {}
})

const noteRedirects: Pass = ({ project }) => {
  const locale = onlyLocaleOf(project)
  if (locale === undefined) return {}
  const message = `\`/${locale}\` and the URLs below it now redirect.`
  return { findings: [{ code: 'one-locale', file: project.config.file!, line: 1, message }] }
}

/** Give the app's code the locale that `i18n` gave it. */
export const LOCALE_EDITS: readonly Pass[] = [
  checkPackages,
  routeByLocale,
  ...[checkMdxLinks, checkCodeAboveLocale, importLocaleLists, dropOwnLang].map(withSeveralLocales),
  ...[adaptMiddleware, dropLocaleChoices, readConstants, setDocumentLang].map(withOneLocale),
]

/** Replace `i18n` itself. They come last, since other passes know the config's settings by their lines. */
export const LOCALE_CONFIG_EDITS: readonly Pass[] = [
  noteRedirects,
  completeLocaleFolders,
  ...[adaptConfigRules, replaceI18nSetting].map(withOneLocale),
]
