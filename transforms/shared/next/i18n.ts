import { dataOf, UNKNOWN, type Data } from '../../../lib/analysis/constants.js'
import type { Value } from '../../../lib/analysis/value.js'
import { writtenStringsIn } from '../../../lib/analysis/written.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import { ConfigReader } from '../../../lib/project/config-object.js'
import type { Project } from '../../../lib/project/model.js'
import { configFilesMentioning } from './config.js'
import { findLocaleRead } from './locale-reads.js'

/** The `i18n` of `next.config`. */
export interface I18n {
  locales: string[]
  defaultLocale: string
  hasDomains: boolean
}

/** The values that the config can give a setting, each with the place that sets it. */
export function currentSetting(project: Project, key: string): { reader: ConfigReader; candidates: Value[] } {
  const reader = new ConfigReader(project)
  const file = project.source(project.config.file ?? '')
  const found = file ? reader.settingOf(reader.objectsOf(file), key) : []
  // A part of the config that cannot be read may hold any key. It is reported as that.
  return { reader, candidates: found.filter(({ site, isMissing }) => site ?? isMissing) }
}

/** Each value that `i18n` can have. `undefined` for none. */
function i18nValues(project: Project): Data[] {
  const { reader, candidates } = currentSetting(project, 'i18n')
  return candidates.map((value) => dataOf(reader.plain, value) ?? undefined)
}

/** Undefined if the app has no `i18n`, or if only running the config would tell its locales. */
export function readI18n(project: Project): I18n | undefined {
  if (!project.config.settings.has('i18n') || project.config.i18nPlugin) return undefined
  const [value, ...others] = i18nValues(project)
  if (others.length > 0 || !value || typeof value !== 'object' || Array.isArray(value)) return undefined
  const { locales, defaultLocale, domains } = value
  if (typeof defaultLocale !== 'string' || !Array.isArray(locales)) return undefined
  return locales.every((locale) => typeof locale === 'string')
    ? { locales, defaultLocale, hasDomains: domains === UNKNOWN || (Array.isArray(domains) && domains.length > 0) }
    : undefined
}

/** The locale of an app that has just one, and so needs no locale in its URLs. */
export function onlyLocaleOf(project: Project): string | undefined {
  const i18n = readI18n(project)
  return i18n?.locales.length === 1 && !i18n.hasDomains ? i18n.defaultLocale : undefined
}

/** Whether `routes/locales` can do what the app's `i18n` did. */
export const canKeepLocales = (project: Project): boolean =>
  onlyLocaleOf(project) !== undefined || (project.config.hasSeveralLocales && readI18n(project)?.hasDomains === false)

/** The source of the redirect that takes the place of `i18n`: `/en/:path*`. */
export const prefixedPathsOf = (locale: string): string => `/${locale}/:path*`

/** Whether a run has replaced `i18n` by its redirects. */
function hasDroppedI18n(project: Project): boolean {
  const strings = configFilesMentioning(project, ':path*').flatMap(writtenStringsIn)
  const hasRedirect = strings.some(({ written }, position) => {
    const locale = /^\/([a-z]{2,3}(?:-\w+)*)\//i.exec(written)?.[1]
    return !!locale && written === prefixedPathsOf(locale) && strings[position + 1]?.written === '/:path*'
  })
  return hasRedirect && !project.config.i18nPlugin && i18nValues(project).every((value) => value === undefined)
}

function whyI18nStays(project: Project): string {
  const { i18nPlugin } = project.config
  const i18n = readI18n(project)
  if (i18nPlugin)
    return `${i18nPlugin} adds \`i18n\`. Write \`i18n\` in the config yourself, and load the translations without the plugin.`
  if (!i18n)
    return 'Only running the config tells its locales. Write `locales` and `defaultLocale` out, there or in a module that it imports.'
  return i18n.hasDomains
    ? 'With `domains`, links differ by host, which one prerender cannot give. Take it out, and have each host redirect to its locale.'
    : 'The app has `i18n`.'
}

/** A blocker if the app has `i18n`, or acts as if it had while a part of its config cannot be read. */
export function findI18n(project: Project): Finding | undefined {
  const { settings, unknownWrappers, unreadParts } = project.config
  const place = settings.get('i18n')
  const [unread] = [...unknownWrappers, ...unreadParts]
  if ((!place && !unread) || hasDroppedI18n(project)) return undefined
  if (place) return { code: 'i18n', ...place, message: whyI18nStays(project) }
  const read = findLocaleRead(project)
  if (!read) return undefined
  const part = unknownWrappers[0] ? `\`${unknownWrappers[0].name}\`` : 'the computed part'
  const message = `It ${read.what}, and ${part} in ${unread!.file}:${unread!.line} may add \`i18n\`.`
  return { code: 'possible-i18n', file: read.file, line: read.line, message }
}

export const noteUnknownWrappers = ({ config }: Project): Finding[] =>
  config.unknownWrappers.map(({ file, line, name }) => ({
    code: 'unknown-config-wrapper',
    file,
    line,
    message: `The config passes through \`${name}\`.`,
  }))
