import type { FormatConfig } from 'oxfmt'
import { isData, parseConfigData, stringsIn, type Data } from './config-data.js'
import type { LintSettings } from './eslint-config.js'
import { matches, type Folder } from './folders.js'

/** A Prettier plugin that sorts imports, and the config that holds its options. */
export interface Sorting {
  plugin: 'trivago' | 'ianvs'
  options: Data
}

export interface PrettierConfig {
  /** Undefined if the app does not declare Prettier. */
  major?: number
  /** Where the app's version of Prettier differs from the latest. */
  defaults: FormatConfig
  sorting?: Sorting
  /** Undefined if nothing that can be read says how to format the file. */
  optionsFor(path: string): FormatConfig | undefined
}

const LATEST_MAJOR = 3
const OLD_DEFAULTS: Record<number, FormatConfig> = {
  1: { trailingComma: 'none', arrowParens: 'avoid' },
  2: { trailingComma: 'es5' },
}
const SCRIPT_EXTENSIONS = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts']
const CONFIG_FILES = [
  '.prettierrc',
  ...['json', 'yaml', 'yml', 'json5', ...SCRIPT_EXTENSIONS, 'toml'].map((extension) => `.prettierrc.${extension}`),
  ...SCRIPT_EXTENSIONS.map((extension) => `prettier.config.${extension}`),
]
const OPTIONS = new Set(
  `printWidth tabWidth useTabs semi singleQuote jsxSingleQuote quoteProps trailingComma bracketSpacing bracketSameLine
  arrowParens objectWrap singleAttributePerLine experimentalOperatorPosition`.split(/\s+/),
)

function knownOptions(data: unknown): FormatConfig {
  const all = isData(data) ? { bracketSameLine: data.jsxBracketSameLine, ...data } : {}
  return Object.fromEntries(Object.entries(all).filter(([key, value]) => OPTIONS.has(key) && value !== undefined))
}

function prettierOptions(config: Data, path: string): FormatConfig {
  const overrides = Array.isArray(config.overrides) ? config.overrides.filter(isData) : []
  return overrides
    .filter(({ files, excludeFiles }) => matches(path, files) && !matches(path, excludeFiles))
    .reduce<FormatConfig>(
      (options, override) => ({ ...options, ...knownOptions(override.options) }),
      knownOptions(config),
    )
}

/** Prettier takes three settings from .editorconfig. */
function editorOptions(text: string, path: string): FormatConfig {
  const options: FormatConfig = {}
  let applies = false
  for (const line of text.split('\n').map((item) => item.trim())) {
    if (line.startsWith('[')) applies = matches(path, line.slice(1, -1))
    const [, key, value] = (applies && /^(\w+)\s*=\s*(\w+)/.exec(line)) || []
    if (key === 'indent_style') options.useTabs = value === 'tab'
    else if (key === 'indent_size' && Number(value)) options.tabWidth = Number(value)
    else if (key === 'max_line_length' && Number(value)) options.printWidth = Number(value)
  }
  return options
}

function declaredRange(folders: readonly Folder[], name: string): string | undefined {
  const groups = folders.flatMap(({ manifest }) => [manifest.devDependencies, manifest.dependencies].filter(isData))
  return stringsIn(groups.map((group) => group[name]))[0]
}

function declaredMajor(folders: readonly Folder[]): number | undefined {
  const range = declaredRange(folders, 'prettier')
  if (range !== undefined) return Number(/^[\^~=v\s]*(\d+)/.exec(range)?.[1] ?? LATEST_MAJOR)
  // Before its version 5, the ESLint plugin cannot call Prettier 3.
  return /^\D*[34]\./.test(declaredRange(folders, 'eslint-plugin-prettier') ?? '') ? 2 : undefined
}

const hasConfig = (folder: Folder): boolean =>
  folder.manifest.prettier !== undefined || CONFIG_FILES.some((name) => folder.read(name) !== undefined)

function configIn(folder: Folder): Data | undefined {
  if (isData(folder.manifest.prettier)) return folder.manifest.prettier
  return CONFIG_FILES.map((name) => parseConfigData(name, folder.read(name))).find(Boolean)
}

function sortingOf(options: Data, folders: readonly Folder[]): Sorting | undefined {
  const { importOrder, plugins } = options
  const isLiteral = Array.isArray(importOrder) && importOrder.every((item) => typeof item === 'string')
  if ('importOrder' in options && !isLiteral) return undefined
  const plugin = (['trivago', 'ianvs'] as const).find((scope) => {
    const name = `@${scope}/prettier-plugin-sort-imports`
    return stringsIn(plugins).includes(name) || (isLiteral && declaredRange(folders, name) !== undefined)
  })
  return plugin && { plugin, options }
}

export function readPrettierConfig(
  folders: readonly Folder[],
  lintFor: (path: string) => LintSettings,
): PrettierConfig {
  const major = declaredMajor(folders)
  const home = folders.find(hasConfig)
  const config = home && configIn(home)
  const editor = folders.map((folder) => ({ ...folder, text: folder.read('.editorconfig') })).find(({ text }) => text)
  return {
    major,
    defaults: OLD_DEFAULTS[major ?? LATEST_MAJOR] ?? {},
    sorting: config && sortingOf(config, folders),
    optionsFor(path) {
      const rule = lintFor(path).rules.get('prettier/prettier')
      const [ruleOptions, pluginOptions] = rule ?? []
      if (isData(pluginOptions) && pluginOptions.usePrettierrc === false) return knownOptions(ruleOptions)
      // A config that cannot be read is not the same as none: the defaults would be wrong.
      if (home ? !config : !rule) return undefined
      return {
        ...(editor?.text ? editorOptions(editor.text, editor.prefix + path) : {}),
        ...(home && config ? prettierOptions(config, home.prefix + path) : {}),
        ...knownOptions(ruleOptions),
      }
    },
  }
}
