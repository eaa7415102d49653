import { readFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import type { FormatConfig } from 'oxfmt'
import picomatch from 'picomatch'
import type { Project } from '../project/model.js'
import { isData, parseConfigData, type Data } from './config-data.js'

export interface PrettierConfig {
  /** Where the app's version of Prettier differs from the formatter. */
  defaults: FormatConfig
  /** Undefined if the app has no config that can be read. */
  optionsFor?: (path: string) => FormatConfig
}

/** A folder that can hold config: the app's, or one above it. */
interface Folder {
  /** The way from it to the app: '' or 'apps/web/'. */
  prefix: string
  read(name: string): string | undefined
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

function folderOnDisk(path: string, root: string): Folder {
  return {
    prefix: `${relative(path, root).split(sep).join('/')}/`,
    read(name) {
      try {
        return readFileSync(join(path, name), 'utf8')
      } catch {
        return undefined
      }
    },
  }
}

function knownOptions(data: unknown): FormatConfig {
  const all = isData(data) ? { bracketSameLine: data.jsxBracketSameLine, ...data } : {}
  return Object.fromEntries(Object.entries(all).filter(([key, value]) => OPTIONS.has(key) && value !== undefined))
}

/** In both kinds of config, a glob with no slash matches at any depth. */
const matches = (path: string, globs: unknown): boolean =>
  [globs].flat().some((glob) => {
    if (typeof glob !== 'string' || glob === '') return false
    return picomatch.isMatch(path, glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`, { dot: true })
  })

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

function versionDefaults(manifests: Data[]): FormatConfig {
  const range = manifests
    .flatMap(({ dependencies, devDependencies }) => [devDependencies, dependencies].filter(isData))
    .find((group) => 'prettier' in group)?.prettier
  const major = /\d+/.exec(String(range))?.[0]
  if (major === '1') return { trailingComma: 'none', arrowParens: 'avoid' }
  return major === '2' ? { trailingComma: 'es5' } : {}
}

function configIn(folder: Folder, manifest: Data): Data | undefined {
  if (isData(manifest.prettier)) return manifest.prettier
  return CONFIG_FILES.map((name) => parseConfigData(name, folder.read(name))).find(Boolean)
}

export function readPrettierConfig(project: Project, foldersAbove: readonly string[]): PrettierConfig {
  const folders: Folder[] = [
    { prefix: '', read: (name) => project.text(name) },
    ...foldersAbove.map((path) => folderOnDisk(path, project.root)),
  ]
  const manifests = folders.map((folder) => parseConfigData('package.json', folder.read('package.json')) ?? {})
  const defaults = versionDefaults(manifests)
  const nearest = folders
    .map((folder, index) => ({ prefix: folder.prefix, config: configIn(folder, manifests[index]!) }))
    .find(({ config }) => config)
  if (!nearest?.config) return { defaults }

  const { prefix, config } = nearest
  const editor = folders.map((folder) => ({ ...folder, text: folder.read('.editorconfig') })).find(({ text }) => text)
  return {
    defaults,
    optionsFor: (path) => ({
      ...(editor?.text ? editorOptions(editor.text, editor.prefix + path) : {}),
      ...prettierOptions(config, prefix + path),
    }),
  }
}
