import { posix } from 'node:path'
import { isData, parseLintData, stringsIn, type Data } from './config-data.js'
import { matches, type Folder } from './folders.js'

/** What the app's ESLint config says about one file. */
export interface LintSettings {
  /** The rules that are on, each with its options. */
  rules: ReadonlyMap<string, unknown[]>
  settings: Data
  /** It extends a style guide of hundreds of rules. */
  hasHouseStyle: boolean
}

/** The name of a shared config, or a part of the app's own. */
type Layer = string | Data

const FLAT_FILES = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((extension) => `eslint.config.${extension}`)
const LEGACY_FILES = ['.js', '.cjs', '.yaml', '.yml', '.json', ''].map((extension) => `.eslintrc${extension}`)

const HOUSE_STYLE = /^(?:plugin:)?(?:@[\w-]+\/)?(?:eslint-config-)?(?:airbnb|(?:neo|semi|ts-)?standard|xo|love)\b/
const PRESET_RULES: [RegExp, Data][] = [
  [/^(?:plugin:|eslint-plugin-)prettier\/recommended/, { 'prettier/prettier': 'error' }],
  [
    /^(?:eslint-config-)?airbnb(?:-base)?$/,
    { 'import/order': ['error', { groups: [['builtin', 'external', 'internal']] }] },
  ],
]

/** The layers that apply to the path, weakest first. `open` holds the files being read, against a cycle. */
function layersOf(config: unknown, path: string, folder: Folder, open: string[]): Layer[] {
  if (Array.isArray(config)) return config.flatMap((item) => layersOf(item, path, folder, open))
  if (typeof config === 'string') {
    if (!config.startsWith('.')) return [config]
    const stem = posix.join(posix.dirname(open.at(-1)!), config)
    const name = [stem, `${stem}.js`, `${stem}.json`].find((candidate) => folder.read(candidate) !== undefined)
    if (name === undefined || open.includes(name)) return []
    return layersOf(parseLintData(name, folder.read(name)), path, folder, [...open, name])
  }
  if (!isData(config) || matches(path, config.excludedFiles ?? config.ignores)) return []
  if (config.files !== undefined && !matches(path, config.files)) return []
  return [...layersOf(config.extends, path, folder, open), config, ...layersOf(config.overrides, path, folder, open)]
}

function settingsOf(layers: Layer[]): LintSettings {
  const own = layers.flatMap((layer): Data[] =>
    typeof layer === 'string' ? PRESET_RULES.flatMap(([name, rules]) => (name.test(layer) ? { rules } : [])) : [layer],
  )
  const entries = new Map<string, unknown[]>()
  for (const [name, entry] of own.flatMap(({ rules }) => (isData(rules) ? Object.entries(rules) : []))) {
    const rule = name.replace(/^import-x\//, 'import/')
    const [severity, ...options] = [entry].flat()
    // A severity alone keeps the options of the layers below.
    entries.set(rule, [severity, ...(options.length > 0 ? options : (entries.get(rule)?.slice(1) ?? []))])
  }
  const active = [...entries].filter(([, [severity]]) => severity !== 'off' && severity !== 0)
  return {
    rules: new Map(active.map(([rule, [, ...options]]) => [rule, options])),
    settings: Object.assign({}, ...own.map(({ settings }) => settings).filter(isData)) as Data,
    hasHouseStyle: stringsIn(layers).some((name) => HOUSE_STYLE.test(name)),
  }
}

export function readLintConfig(folders: readonly Folder[]): (path: string) => LintSettings {
  const configs: { folder: Folder; name: string; config: unknown }[] = []
  for (const folder of folders) {
    const name = [...FLAT_FILES, ...LEGACY_FILES].find((candidate) => folder.read(candidate) !== undefined)
    const config = name === undefined ? folder.manifest.eslintConfig : parseLintData(name, folder.read(name))
    configs.unshift({ folder, name: name ?? 'package.json', config })
    if (FLAT_FILES.includes(name ?? '') || (isData(config) && config.root === true)) break
  }
  return (path) =>
    settingsOf(configs.flatMap(({ folder, name, config }) => layersOf(config, folder.prefix + path, folder, [name])))
}
