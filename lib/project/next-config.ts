import type { Finding } from '../findings/catalogue.js'
import type { SourceFile } from '../source/source-file.js'
import { findAddedI18n } from './config-i18n.js'
import { isKnownWrapper } from './config-packages.js'
import type { Wrapper } from './config-wrappers.js'
import type { NextConfig, Place } from './model.js'
import { placeAt } from './place.js'
import { ObjectReader, type LoadModule, type Located } from './static-objects.js'

export interface ConfigReading {
  config: NextConfig
  findings: Finding[]
}

type Literal = string | boolean | undefined | Literal[]

/** A value that only running the code would give. */
class NotStatic extends Error {}

const DEFAULTS = { pageExtensions: ['tsx', 'ts', 'jsx', 'js'], basePath: '', trailingSlash: false, output: undefined }

const isString = (value: Literal): value is string => typeof value === 'string'

const ACCEPTS: Record<keyof typeof DEFAULTS, (value: Literal) => boolean> = {
  pageExtensions: (value) => Array.isArray(value) && value.every(isString),
  basePath: isString,
  trailingSlash: (value) => typeof value === 'boolean',
  output: isString,
}

function agreed(values: Literal[]): Literal {
  if (new Set(values.map((value) => JSON.stringify(value))).size !== 1) throw new NotStatic()
  return values[0]
}

function evaluate(reader: ObjectReader, located: Located | undefined, depth = 0): Literal {
  if (!located) return undefined
  // Constants that are defined by each other would never end.
  if (depth > 20) throw new NotStatic()
  const { file } = located
  const node = file.resolve(located.node)
  const valueOf = (inner: Located['node'] | null): Literal =>
    evaluate(reader, inner ? { file, node: inner } : undefined, depth + 1)
  const textOf = (inner: Located['node']): string => {
    const value = valueOf(inner)
    if (!isString(value)) throw new NotStatic()
    return value
  }
  if (node.type === 'StringLiteral' || node.type === 'BooleanLiteral') return node.value
  if (file.isGlobal(node, 'undefined')) return undefined
  if (node.type === 'ArrayExpression') {
    return node.elements.flatMap((item) => (item?.type === 'SpreadElement' ? valueOf(item.argument) : [valueOf(item)]))
  }
  if (node.type === 'TemplateLiteral') {
    return String.raw(
      { raw: node.quasis.map(({ value }) => value.cooked ?? value.raw) },
      ...node.expressions.map(textOf),
    )
  }
  if (node.type === 'BinaryExpression' && node.operator === '+') return textOf(node.left) + textOf(node.right)
  if (node.type === 'ConditionalExpression') return agreed([valueOf(node.consequent), valueOf(node.alternate)])
  return agreed((reader.follow({ file, node }) ?? []).map((value) => evaluate(reader, value, depth + 1)))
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
  load: LoadModule,
): ConfigReading {
  const filesRead = new Set(source ? [source] : [])
  const reader = new ObjectReader((importer, specifier) => {
    const file = load(importer, specifier)
    if (file) filesRead.add(file)
    return file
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
    try {
      const value = agreed(property.values.map((located) => evaluate(reader, located) ?? DEFAULTS[setting]))
      if (value !== undefined && !ACCEPTS[setting](value)) throw new NotStatic()
      Object.assign(config, { [setting]: value })
    } catch (error) {
      if (!(error instanceof NotStatic)) throw error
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
