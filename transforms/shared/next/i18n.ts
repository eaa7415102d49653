import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Project } from '../../../lib/project/model.js'
import { findLocaleRead } from './locale-reads.js'

/** A blocker if the app has `i18n`, or acts as if it had while a part of its config cannot be read. */
export function findI18n(project: Project): Finding | undefined {
  const { settings, i18nPlugin, unknownWrappers, unreadParts } = project.config
  const place = settings.get('i18n')
  if (place)
    return { code: 'i18n', ...place, message: i18nPlugin ? `${i18nPlugin} adds \`i18n\`.` : 'The app has `i18n`.' }
  const [unread] = [...unknownWrappers, ...unreadParts]
  const read = unread && findLocaleRead(project)
  if (!read) return undefined
  const part = unknownWrappers[0] ? `\`${unknownWrappers[0].name}\`` : 'the computed part'
  const message = `It ${read.what}, and ${part} in ${unread.file}:${unread.line} may add \`i18n\`.`
  return { code: 'possible-i18n', file: read.file, line: read.line, message }
}

export const noteUnknownWrappers = ({ config }: Project): Finding[] =>
  config.unknownWrappers.map(({ file, line, name }) => ({
    code: 'unknown-config-wrapper',
    file,
    line,
    message: `The config passes through \`${name}\`.`,
  }))
