// next-i18next's `serverSideTranslations` imports its React provider, and so throws in a Server Component.
// The routes that move get a function of the app's own, which reads the same files and gives the same props.
import { posix } from 'node:path'
import { valueAt } from '../../../lib/analysis/value.js'
import { nodesWithKey, stringsBehind } from '../../../lib/analysis/written.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { lineOf } from '../../../lib/source/source-file.js'
import { quoted } from '../../../lib/source/style.js'
import { callOf, parentOf } from '../../../lib/source/tree.js'
import { bindingsFrom } from '../../../lib/source/imported.js'
import { writeSpecifier } from '../../shared/edits/relocate.js'
import { loaderUses } from '../../shared/libraries/next-i18next.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { settingsIn } from '../../shared/next/config.js'
import { attempt, Obstacle } from '../../shared/next/obstacle.js'
import { holdFor } from '../obstacle.js'
import { movesReaching, reachedByMoves, sourcesMatching, type Pass } from '../pass.js'
import { newModulePath } from '../../shared/next/new-module.js'

const SOURCE = /^next-i18next\/serverSideTranslations(\.js)?$/
const MAY_IMPORT_LOADER = /next-i18next\/serverSideTranslations/
const MAY_BE_LOADER = /\bfunction serverSideTranslations\b/
export const CONFIG = 'next-i18next.config.js'

/** The folder of the translations, which the config may spell as `path.resolve('./locales')`. */
export function translationsFolder(project: Project): string {
  const refusal = (message: string, line = 1): Obstacle =>
    new Obstacle('translation-loader', { file: CONFIG, line }, message)
  const file = project.source(CONFIG)!
  const [custom] = nodesWithKey(file, /^(use|backend|resources|localeStructure|localeExtension)$/)
  if (custom) throw refusal('The translations may not be plain JSON files, one for each namespace.', lineOf(custom))
  const settings = settingsIn(valuesOf(project), file, 'localePath')
  const written = settings.flatMap(({ node }) => stringsBehind(project, valueAt(file, node)))
  const folder = (settings.length > 0 ? [...written, written.join('/')] : ['public/locales'])
    .map((text) => posix.normalize(text).replace(/^\/|\/$/g, ''))
    .find((path) =>
      project.filesStartingWith(`${path}/`).some((item) => /^[^/]+\/[^/]+\.json$/.test(item.slice(path.length + 1))),
    )
  if (!folder) throw refusal('The folder of the translations was not found.')
  return folder
}

function loaderText(project: Project, path: string, folder: string): string {
  const typed = (text: string): string => (project.isTypeScript ? text : '')
  const config = posix.relative(posix.dirname(path), CONFIG).replace(/^(?!\.\.)/, './')
  return `import { existsSync } from 'node:fs'
import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
${typed("import type { SSRConfig, UserConfig } from 'next-i18next'\n")}import defaultConfig from '${config}'

const FOLDER = join(process.cwd(), ${quoted(folder, project.style)})

async function readNamespaces(locale${typed(': string')}, namespaces${typed(': readonly string[]')}) {
  const resources${typed(': Record<string, unknown>')} = {}
  for (const namespace of namespaces) {
    const file = join(FOLDER, locale, \`\${namespace}.json\`)
    resources[namespace] = existsSync(file) ? JSON.parse(await readFile(file, 'utf8')) : {}
  }
  return resources
}

/** As next-i18next's function, which imports its React provider and so throws in a Server Component. */
export async function serverSideTranslations(
  locale${typed(': string')},
  namespaces${typed('?: readonly string[] | string')},
  override${typed('?: UserConfig | null')},
)${typed(': Promise<SSRConfig>')} {
  const config = override ?? ${project.isTypeScript ? '(defaultConfig as UserConfig)' : 'defaultConfig'}
  const fallback = config.fallbackLng ?? config.i18n.defaultLocale
  // The locale names a folder, and may come from a visitor.
  const locales = (await readdir(FOLDER)).filter((name) => [locale, fallback].flat().includes(name))
  const files = await Promise.all(locales.map((name) => readdir(join(FOLDER, name))))
  const all = files.flat().map((name) => name.replace('.json', ''))
  const ns = typeof namespaces === 'object' ? [...namespaces] : all
  const initialI18nStore${typed(': Record<string, unknown>')} = {}
  for (const name of locales) initialI18nStore[name] = await readNamespaces(name, ns)
  const userConfig = config.serializeConfig === false ? null : config
  return { _nextI18Next: { initialI18nStore, initialLocale: locale, ns, userConfig } }
}
`
}

/** The loader that an earlier run wrote, or a new one. */
function loaderOf(project: Project): FileChange {
  const earlier = project
    .sourceFilesMatching(MAY_BE_LOADER)
    .find(
      (path) =>
        project.importsOf(path).some(({ target }) => target === CONFIG) &&
        project.importsOf(path).some(({ specifier }) => specifier === 'node:fs/promises'),
    )
  if (earlier) return { path: earlier, text: project.text(earlier) }
  const path = newModulePath(project, ['translations', 'server-translations'])
  return { path, text: loaderText(project, path, translationsFolder(project)), format: true }
}

export const replaceTranslationLoader: Pass = (stage) => {
  const { project } = stage
  const files = sourcesMatching(project, reachedByMoves(stage), MAY_IMPORT_LOADER)
  const uses = files.flatMap((file) =>
    file
      .nodes('StringLiteral')
      .flatMap((node) => (SOURCE.test(node.value) && 'source' in parentOf(node)! ? [{ file, node }] : [])),
  )
  // With no config in a file or a call, the function threw under pages/ too, so it never runs.
  const hasConfig = (): boolean =>
    project.files.some((path) => /i18next.*\.config\./.test(path)) ||
    loaderUses(project).some(({ node }) => (callOf(node)?.arguments.length ?? 3) > 2)
  if (uses.length === 0 || !hasConfig()) return {}
  const loader = attempt(() => {
    for (const { file, node } of uses) {
      const place = { file: file.path, line: lineOf(node) }
      const calls = bindingsFrom(file, node.value).flatMap(({ binding }) =>
        binding.references.flatMap((use) => callOf(use) ?? []),
      )
      if (!project.source(CONFIG)) throw new Obstacle('translation-loader', place, `The app has no ${CONFIG}.`)
      if (calls.some((call) => call.arguments.length > 3))
        throw new Obstacle('translation-loader', place, 'It loads further locales.')
    }
    return loaderOf(project)
  })
  if (loader instanceof Obstacle) {
    const moves = new Set(uses.flatMap(({ file }) => movesReaching(stage, file.path)))
    return { findings: [holdFor(stage, [...moves], loader)] }
  }
  const changes = [...new Set(uses.map(({ file }) => file))].map((file) => {
    const edits = new Edits(file)
    for (const use of uses)
      if (use.file === file) writeSpecifier(edits, use.node, project.specifierFor(file.path, loader.path))
    return { path: file.path, text: edits.toString() }
  })
  return { changes: [loader, ...changes] }
}
