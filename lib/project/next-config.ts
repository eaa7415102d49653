import { isDeepStrictEqual } from 'node:util'
import { dataOf, UNKNOWN, type Data } from '../analysis/constants.js'
import type { Modules } from '../analysis/modules.js'
import type { Values } from '../analysis/values.js'
import type { Finding } from '../findings/catalogue.js'
import type { SourceFile } from '../source/source-file.js'
import { findAddedI18n } from './config-i18n.js'
import { isKnownWrapper } from './config-packages.js'
import type { Wrapper } from './config-wrappers.js'
import type { NextConfig, Place } from './model.js'
import { placeAt } from './place.js'
import { ObjectReader, type Property } from './static-objects.js'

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
function settingOf(values: Values, property: Property, byDefault: Data): Data {
  const options = property.values.map((value) => (value && dataOf(values, value)) ?? byDefault)
  return options.every((option) => isDeepStrictEqual(option, options[0])) ? options[0] : UNKNOWN
}

function unknownAmong(wrappers: Wrapper[]): NextConfig['unknownWrappers'] {
  const named = wrappers
    .filter(({ specifier }) => specifier === undefined || !isKnownWrapper(specifier))
    .map((wrapper) => ({
      ...placeAt(wrapper),
      name: wrapper.specifier ?? wrapper.file.textOf(wrapper.node).split('\n', 1)[0]!,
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
  const reader = new ObjectReader({
    resolve: modules.resolve,
    source(other) {
      const file = modules.source(other)
      if (file) filesRead.add(file)
      return file
    },
  })
  const object = source && reader.readModule(source)
  const properties = object?.properties ?? new Map<string, never>()
  const settings = new Map([...properties].map(([key, { place }]) => [key, placeAt(place)]))
  const added = settings.has('i18n') ? undefined : findAddedI18n(filesRead)
  if (added) settings.set('i18n', { file: added.file, line: added.line })
  const config: NextConfig = {
    file: path,
    ...DEFAULTS,
    settings,
    unreadable: [],
    i18nPlugin: added?.plugin,
    unknownWrappers: unknownAmong(object?.wrappers ?? []),
    unreadParts: object?.unknown.map(placeAt) ?? (path ? [{ file: path, line: 1 }] : []),
  }
  const findings: Finding[] = []
  const report = (place: Place, message: string): void =>
    void findings.push({ code: 'unreadable-config', ...place, message })

  for (const setting of Object.keys(DEFAULTS) as (keyof typeof DEFAULTS)[]) {
    const property = properties.get(setting)
    if (!property) continue
    const value = settingOf(reader.values, property, DEFAULTS[setting])
    if (value === undefined || ACCEPTS[setting](value)) Object.assign(config, { [setting]: value })
    else {
      config.unreadable.push({ ...placeAt(property.place), setting })
      report(placeAt(property.place), `The value of \`${setting}\` is only known when the config runs.`)
    }
  }

  const unknown = object?.unknown[0]
  if (unknown) report(placeAt(unknown), 'Part of the config is computed, so any settings that it adds are not seen.')
  if (path && !object)
    report({ file: path, line: 1 }, 'No exported config could be read, so its settings are not seen.')
  return { config, findings }
}
