import type { Finding } from '../../../lib/findings/catalogue.js'
import { packageNameOf } from '../../../lib/project/installed.js'
import type { Project } from '../../../lib/project/model.js'
import type { Found } from '../../../lib/project/outside-search.js'
import type { Origin } from '../../../lib/source/imported.js'
import { isTypeScriptPath } from '../../../lib/source/language.js'
import { PAGES_ONLY_INTERNAL, PAGES_ONLY_MODULE } from '../../shared/next/pages-modules.js'
import { entriesOf, hold, movesReaching, type Pass } from '../pass.js'
import { describeImport, foundBehind, fromTop, namesTakenBy, outsideImportsOf, serverFilesOf } from './imports.js'
import type { OutsideImport } from './imports.js'
import { isInWorkspace, libraryOf, nextUsesOf, WINDOW } from './next-uses.js'

/** A published package also imports next/app and next/document, for code that only the Pages Router calls. */
const NEEDS_PAGES_ROUTER = /^next\/(router|head|config)$/
const KNOWS_APP_ROUTER = /^next\/(navigation|compat\/router)$/

function needOfLibrary(project: Project, { source, name }: Origin): string | undefined {
  const library = libraryOf(source)
  // An entry that is still there could not be swapped for the one of `app/`.
  if (library?.entries?.[source] && !library.pagesOnlyImport) return 'next/router'
  return library?.pagesOnlyImport?.(project, source, name.split('.')[0]!)
}

/** What one use of Next.js needs of the Pages Router, given all that the same import runs. */
function needOfUse(project: Project, use: Found<Origin>, all: Found<Origin>[]): string | undefined {
  const { source, name } = use.what
  if (source === WINDOW) return `\`${name}\``
  if (libraryOf(source)) return needOfLibrary(project, use.what)
  if (source === 'next/link' && project.config.hasLocaleSegment) return 'the locale that next/link adds under pages/'
  if (!isInWorkspace(use)) {
    // A published package that imports both routers picks one as it runs.
    const servesBoth = all.some((other) => !isInWorkspace(other) && KNOWS_APP_ROUTER.test(other.what.source))
    return !servesBoth && NEEDS_PAGES_ROUTER.test(source) ? source : undefined
  }
  // The compat router is null under app/. Code that expects this also reads next/navigation.
  const isOnlyCompat =
    source === 'next/compat/router' &&
    !all.some((other) => other.file === use.file && other.what.source === 'next/navigation')
  return isOnlyCompat || PAGES_ONLY_MODULE.test(source) || PAGES_ONLY_INTERNAL.test(source) ? source : undefined
}

function whyPagesOnly(project: Project, item: OutsideImport, isOnServer: () => boolean): string[] {
  const { file, specifier: source } = item
  if (libraryOf(source)?.isAdaptedIn?.(project, file)) return []
  if (libraryOf(source)) {
    const needOf = (names: string[]): string | undefined =>
      names.map((name) => needOfLibrary(project, { source, name })).find(Boolean)
    const need = needOf([...item.names, '*']) && needOf(namesTakenBy(project, item))
    return need ? [`${describeImport(project, item)} needs ${need}.`] : []
  }
  const search = nextUsesOf(project.outside)
  const path = search.resolve(file, source)
  if (path === undefined) return []
  // The build fails if a Server Component so much as loads next/router. Only TypeScript drops an unused import.
  const isDropped = (): boolean => isTypeScriptPath(file) && namesTakenBy(project, item).length === 0
  const loaded = isOnServer() && !isDropped() ? search.loadedBy(path) : []
  const routers = loaded.some(({ what }) => KNOWS_APP_ROUTER.test(what.source))
    ? []
    : loaded.filter(({ what }) => what.source === 'next/router')
  const uses = [...foundBehind(project, search, item), ...routers]
  const messages = uses.flatMap((use) => {
    const need = needOfUse(project, use, uses)
    const folder = isInWorkspace(use) && need === 'next/router' && project.outside.libraryFolderOf(use.file)
    const advice = folder ? ` Run \`pages-to-app ${fromTop(project, folder)}\` at the top of the repository.` : ''
    return need ? `${describeImport(project, item, use)} needs ${need}.${advice}` : []
  })
  return [...new Set(messages)]
}

function noteUnchecked(project: Project, imports: OutsideImport[]): Finding[] {
  const { packages, outside } = project
  const isUnread = ({ file, specifier }: OutsideImport): boolean => {
    const name = packageNameOf(specifier)
    const isMissing = project.dependencies.has(name) && !libraryOf(name) && !packages.installedAt(name)
    return isMissing && outside.resolve(file, specifier) === undefined
  }
  const unchecked = new Set(imports.filter(isUnread).map(({ specifier }) => packageNameOf(specifier)))
  if (unchecked.size === 0) return []
  // Those with `next` in their name are the likeliest.
  const names = [...unchecked].sort((a, b) => Number(/next/.test(b)) - Number(/next/.test(a)) || (a < b ? -1 : 1))
  const list = names.slice(0, 5).join(', ') + (names.length > 5 ? ` and ${names.length - 5} more` : '')
  const message = packages.usesPlugAndPlay
    ? `Yarn Plug'n'Play keeps these in archives, which cannot be read: ${list}. Set \`nodeLinker: node-modules\` in .yarnrc.yml and run \`yarn install\`. After the migration you can change it back.`
    : `Not installed: ${list}.`
  return [{ code: 'packages-unchecked', file: 'package.json', line: 1, message }]
}

/** Holds back the routes that run an export, of a package or of workspace code, which needs the Pages Router. */
export const checkPagesOnly: Pass = (stage) => {
  const { project, moves } = stage
  const imports = outsideImportsOf(stage)
  let onServer: Set<string> | undefined
  const isOnServer = (file: string): boolean =>
    (onServer ??= serverFilesOf(project, [...new Set(moves.flatMap((move) => entriesOf(stage, move)))])).has(file)
  const holds = imports.flatMap((item) => {
    const { file, line } = item
    return whyPagesOnly(project, item, () => isOnServer(file)).map((message) =>
      hold(stage, movesReaching(stage, file), 'pages-only-package', { file, line }, message),
    )
  })
  return { findings: [...holds, ...noteUnchecked(project, imports)] }
}
