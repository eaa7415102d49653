// `appWithTranslation` has one i18next instance, and calls `changeLanguage` on it. A page mounts anew when the locale
// changes, and would miss that. So the shell gets a function of the app's own, with an instance for each locale.
import { posix } from 'node:path'
import type * as t from '@babel/types'
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import type { Binding } from '../../../../lib/source/bindings.js'
import { bindingsFrom, originOf } from '../../../../lib/source/imported.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { callOf } from '../../../../lib/source/tree.js'
import { prune } from '../../../shared/edits/prune.js'
import { helperPath } from '../../../shared/helpers/locate.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import { loaderUses, loadsRouteLocale, SOURCES } from '../../../shared/libraries/next-i18next.js'
import { findSpecialFile } from '../../../shared/next/app-paths.js'
import { newModulePath } from '../../../shared/next/new-module.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { holdingAll } from '../../obstacle.js'
import { reachedByMoves, sourcesMatching } from '../../pass.js'
import { dropFromProps } from '../translations-once.js'
import { CONFIG, translationsFolder } from '../translations.js'

const MAY_IMPORT = /next-i18next(\/pages)?['"]/

function providerText(project: Project, path: string, folder: string): string {
  const typed = (text: string): string => (project.isTypeScript ? text : '')
  const wayTo = (target: string): string => posix.relative(posix.dirname(path), target).replace(/^(?!\.\.)/, './')
  const files = project.filesStartingWith(`${folder}/`).filter((file) => file.endsWith('.json'))
  const namespaces = new Set(
    files.map((file) => file.slice(folder.length + 1, -'.json'.length).replace(/^[^/]+\//, '')),
  )
  return `'use client'

// As next-i18next's \`appWithTranslation\`, but with an instance for each locale: a page mounts anew when the locale
// changes, and would not hear the \`changeLanguage\` of a shared one.
import { createInstance } from 'i18next'
${typed("import type { i18n, InitOptions } from 'i18next'\n")}import { use } from 'react'
${typed("import type { ComponentType } from 'react'\n")}import { I18nextProvider } from 'react-i18next'
import config from '${wayTo(CONFIG)}'
import { useCurrentLocale } from '${wayTo(helperPath(project, 'navigation/localized').replace(/\.\w+$/, ''))}'

// The files in each folder of ${folder}. Add a new one here.
const NAMESPACES = ${JSON.stringify([...namespaces].sort())}

const instances${typed(': Record<string, Promise<i18n> | undefined>')} = {}

async function load(locale${typed(': string')}) {
  const instance = createInstance()
  await instance.init({
    // The defaults of next-i18next.
    defaultNS: 'common',
    fallbackLng: config.i18n.defaultLocale,
    interpolation: { escapeValue: false },
    load: 'currentOnly',
    react: { useSuspense: false },
    ...${project.isTypeScript ? '(config as InitOptions)' : 'config'},
    lng: locale,
    ns: NAMESPACES,
    resources: {},
  })
  const add = (language${typed(': string')}, name${typed(': string')}) =>
    import(\`${wayTo(folder)}/\${language}/\${name}.json\`).then(
      (file${typed(': { default: object }')}) => instance.addResourceBundle(language, name, file.default),
      // A language may lack a file. Its keys then fall back to the next language.
      () => instance,
    )
  await Promise.all(instance.languages.flatMap((language) => NAMESPACES.map((name) => add(language, name))))
  return instance
}

const instanceFor = (locale${typed(': string')}) => (instances[locale] ??= load(locale))

export function appWithTranslation${typed('<Props extends object>')}(App${typed(': ComponentType<Props>')}) {
  return function Translated(props${typed(': Props')}) {
    return (
      <I18nextProvider i18n={use(instanceFor(useCurrentLocale()))}>
        <App {...props} />
      </I18nextProvider>
    )
  }
}
`
}

/** Throws unless the browser can load the same translations by the route's locale alone. */
function checkTranslations(project: Project, files: SourceFile[], shell: SourceFile): void {
  const refusal = (file: SourceFile, node: t.Node, message: string): Obstacle =>
    new Obstacle('i18n', placeOf(file, node), message)
  const other = loaderUses(project).find((use) => !loadsRouteLocale(project, use))
  if (other) throw refusal(other.file, other.node, "These translations may not be those of the route's locale.")
  for (const file of files) {
    const global = SOURCES.flatMap((source) => bindingsFrom(file, source)).find(({ name }) => name === 'i18n')
    if (global)
      throw refusal(
        file,
        global.binding.identifier,
        'Take `i18n` from `useTranslation()`: there will be one for each locale.',
      )
  }
  const missing = ['i18next', 'react-i18next'].find((name) => !project.dependencies.has(name))
  if (missing) throw refusal(shell, shell.program, `Add ${missing} to the dependencies.`)
  const imported =
    project.source(CONFIG) && project.importsOf(CONFIG).find(({ specifier, target }) => !target && specifier !== 'path')
  if (!project.source(CONFIG) || imported)
    throw refusal(shell, shell.program, `The browser will load ${CONFIG}, which must exist and import no package.`)
}

export const translateByLocale = holdingAll((stage) => {
  const { project, moves, root } = stage
  if (!project.config.hasLocaleSegment || !findSpecialFile(project, root, 'layout')) return {}
  const files = sourcesMatching(project, reachedByMoves(stage), MAY_IMPORT)
  const wrapperIn = (file: SourceFile): Binding | undefined =>
    SOURCES.flatMap((source) => bindingsFrom(file, source)).find(({ name }) => name === 'appWithTranslation')?.binding
  const shell = files.find(wrapperIn)
  if (!shell) return {}
  checkTranslations(project, files, shell)
  const folder = translationsFolder(project)
  const path = newModulePath(project, ['with-translation', 'app-with-translation'], true)

  const rewrite = new Rewrite(project, shell)
  const binding = wrapperIn(shell)!
  rewrite.imports.remove(binding)
  rewrite.imports.add(project.specifierFor(shell.path, path), 'appWithTranslation', {
    local: binding.name,
    isPackage: false,
  })
  for (const call of binding.references.flatMap((reference) => callOf(reference) ?? [])) {
    const [app, override] = call.arguments
    const isOwnConfig = !override || project.resolve(shell.path, originOf(shell, override)?.source ?? '') === CONFIG
    if (!isOwnConfig) throw new Obstacle('i18n', placeOf(shell, override), `Move these options into ${CONFIG}.`)
    rewrite.edits.replace({ start: call.callee.end, end: call.end }, '(', app!, ')')
  }
  const uses = loaderUses(project)
  const pages = moves.flatMap(({ page }) => project.source(page) ?? [])
  const changes: FileChange[] = [
    { path, text: providerText(project, path, folder), format: true },
    { path: shell.path, text: prune(shell, rewrite.finish()) },
    ...pages.flatMap((file) =>
      dropFromProps(
        file,
        uses.flatMap((use) => (use.file === file ? use.node : [])),
      ),
    ),
  ]
  return { changes }
})
