import { isDeepStrictEqual } from 'node:util'
import { dataOf, HOLE, keysOf, UNKNOWN, type Data } from '../analysis/constants.js'
import type { Modules } from '../analysis/modules.js'
import { present, type Value } from '../analysis/value.js'
import type { Values } from '../analysis/values.js'
import type { Finding } from '../findings/catalogue.js'
import type { SourceFile } from '../source/source-file.js'
import { findAddedI18n } from './config-i18n.js'
import { ConfigReader } from './config-object.js'
import { isKnownWrapper } from './config-packages.js'
import type { NextConfig, Place } from './model.js'
import { isLocaleRoutes } from './paths.js'
import { placeAt } from './place.js'

export interface ConfigReading {
  config: NextConfig
  findings: Finding[]
}

const DEFAULTS = { pageExtensions: ['tsx', 'ts', 'jsx', 'js'], basePath: '', trailingSlash: false, output: undefined }

const isString = (value: Data): value is string => typeof value === 'string'

const ACCEPTS: Record<keyof typeof DEFAULTS, (value: Data) => boolean> = {
  pageExtensions: (value) => Array.isArray(value) && value.every(isString),
  basePath: isString,
  trailingSlash: (value) => typeof value === 'boolean',
  output: isString,
}

/** The one value that a setting has, whichever way the config runs. */
function oneValueOf(values: Values, candidates: Value[], byDefault: Data): Data {
  const options = candidates.map((value) => dataOf(values, value) ?? byDefault)
  return options.every((option) => isDeepStrictEqual(option, options[0])) ? options[0] : UNKNOWN
}

function unknownAmong(wrappers: Value[]): NextConfig['unknownWrappers'] {
  const named = wrappers
    .filter(({ library }) => !library || !(isKnownWrapper(library.source) || isLocaleRoutes(library.source)))
    .map((wrapper) => ({
      ...placeAt(wrapper),
      name: wrapper.library?.source ?? wrapper.file.textOf(wrapper.node).split('\n', 1)[0]!,
    }))
  return named.filter(({ name }, index) => named.findIndex((other) => other.name === name) === index)
}

/** Reads `next.config` without running it. `source` is undefined if there is none, or it does not parse. */
export function readNextConfig(
  path: string | undefined,
  source: SourceFile | undefined,
  modules: Modules,
): ConfigReading {
  const filesRead = new Set(source ? [source] : [])
  const reader = new ConfigReader({
    resolve: modules.resolve,
    source(other) {
      const file = modules.source(other)
      if (file) filesRead.add(file)
      return file
    },
  })
  const { values } = reader
  const objects = source ? reader.objectsOf(source) : []
  // No config has this key, so whatever may give it a value is a part that could not be read.
  const unread = present(values.members(objects, HOLE))
  // Taken now: the calls inside a setting's value wrap no config.
  const unknownWrappers = unknownAmong([...reader.wrappers, ...unread.filter(({ library }) => library)])
  const keys = new Set(objects.flatMap((object) => keysOf(values, object).keys))
  const candidatesOf = (key: string): Value[] =>
    reader
      .settingOf(objects, key)
      .filter((value) => value.site || value.isMissing || !unread.some(({ node }) => node === value.node))
  const placeOfSetting = (key: string): Place => {
    const last = candidatesOf(key).findLast(({ site, isMissing }) => site || !isMissing)
    return placeAt(last?.site ?? last ?? objects[0]!)
  }
  const settings = new Map([...keys].map((key) => [key, placeOfSetting(key)]))
  const added = settings.has('i18n') ? undefined : findAddedI18n(filesRead)
  if (added) settings.set('i18n', { file: added.file, line: added.line })
  const config: NextConfig = {
    file: path,
    ...DEFAULTS,
    settings,
    unreadable: [],
    hasSeveralLocales: reader.plain.items(reader.plain.members(candidatesOf('i18n'), 'locales')).length > 1,
    hasLocaleSegment: reader.wrappers.some(({ library }) => library && isLocaleRoutes(library.source)),
    i18nPlugin: added?.plugin,
    unknownWrappers,
    unreadParts: path && objects.length === 0 ? [{ file: path, line: 1 }] : unread.map(placeAt),
  }
  const findings: Finding[] = []
  const report = (place: Place, message: string): void =>
    void findings.push({ code: 'unreadable-config', ...place, message })

  for (const setting of Object.keys(DEFAULTS) as (keyof typeof DEFAULTS)[]) {
    const place = settings.get(setting)
    if (!place) continue
    const value = oneValueOf(reader.plain, candidatesOf(setting), DEFAULTS[setting])
    if (value === undefined || ACCEPTS[setting](value)) Object.assign(config, { [setting]: value })
    else {
      config.unreadable.push({ ...place, setting })
      report(place, `The value of \`${setting}\` is only known when the config runs.`)
    }
  }

  const [unknown] = unread
  if (unknown) report(placeAt(unknown), 'Part of the config is computed, so any settings that it adds are not seen.')
  if (path && objects.length === 0)
    report({ file: path, line: 1 }, 'No exported config could be read, so its settings are not seen.')
  return { config, findings }
}
