import type { NextConfig, Route, RouteParam } from './model.js'
import { folderOf, foldersAbove, LOCALE_SEGMENT, nameOf } from './paths.js'

/** The files that Next.js gives a meaning to by their names. */
export interface RouteTree {
  /** Without `data`, which depends on what the files hold. */
  routes: Route[]
  appFile?: string
  documentFile?: string
  middlewareFile?: string
  rootLayouts: string[]
}

const ERROR_PAGES = new Set(['/404', '/500', '/_error'])
const AROUND_A_PAGE = [
  'layout',
  'template',
  'error',
  'global-error',
  'loading',
  'not-found',
  'forbidden',
  'unauthorized',
]
const INTERCEPTION = /^(?:\(\.{1,3}\))+/

export function paramsOf(pattern: string): RouteParam[] {
  return pattern.split('/').flatMap((segment): RouteParam[] => {
    const [, optional, rest, name] = /^\[(\[)?(\.{3})?([^[\]]+)\]\]?$/.exec(segment) ?? []
    if (!name) return []
    return [{ name, kind: optional ? 'optional-catch-all' : rest ? 'catch-all' : 'single' }]
  })
}

/** The URL pattern of a folder under `app/`. One that intercepts a route has the pattern of that route. */
function appPattern(folders: string[]): string {
  let segments: string[] = []
  for (const folder of folders) {
    const marker = INTERCEPTION.exec(folder)?.[0] ?? ''
    if (folder.startsWith('@') || (!marker && /^\(.*\)$/.test(folder))) continue
    const levelsUp = marker === '(...)' ? segments.length : marker.split('(..)').length - 1
    segments = [
      ...segments.slice(0, Math.max(0, segments.length - levelsUp)),
      folder.slice(marker.length).replace(/%5F/gi, '_'),
    ]
  }
  return `/${segments.join('/')}`
}

/** Each path without its page extension, and the file that it stands for. */
function byStem(files: readonly string[], pageExtensions: string[]): [stem: string, file: string][] {
  const longestFirst = pageExtensions.toSorted((a, b) => b.length - a.length)
  return files.flatMap((file): [string, string][] => {
    const extension = longestFirst.find((candidate) => file.endsWith(`.${candidate}`))
    return extension && !file.endsWith('.d.ts') ? [[file.slice(0, -extension.length - 1), file]] : []
  })
}

/** But for any locale, a route's name, URLs and folders all follow from one path. */
function addressOf(path: string): Pick<Route, 'id' | 'pattern' | 'segments' | 'params' | 'hasOpenParams'> {
  const params = paramsOf(path)
  // A leading `_` would make a folder private.
  const segments = path
    .split('/')
    .filter(Boolean)
    .map((segment) => segment.replace(/^_/, '%5F'))
  return { id: path, pattern: path, segments, params, hasOpenParams: params.length > 0 }
}

function pagesRoute(name: string, file: string, appFile: string | undefined): Route[] {
  const pattern = name.replace(/\/index$/, '') || '/'
  if (pattern === '/_app' || pattern === '/_document' || nameOf(pattern) === '_middleware') return []
  const kind = /^\/api(?:\/|$)/.test(pattern) ? 'handler' : ERROR_PAGES.has(pattern) ? 'error' : 'page'
  const entries = appFile && kind !== 'handler' ? [file, appFile] : [file]
  return [{ ...addressOf(pattern), router: 'pages', kind, file, entries }]
}

function appRoute(name: string, file: string, around: (file: string) => string[]): Route[] {
  const folders = name.split('/').slice(1, -1)
  const isNotFound = name === '/not-found' || name === '/global-not-found'
  const kind = isNotFound ? 'error' : nameOf(name) === 'page' ? 'page' : nameOf(name) === 'route' && 'handler'
  if (!kind || folders.some((folder) => folder.startsWith('_'))) return []
  const pattern = isNotFound ? '/404' : appPattern(folders)
  const entries = [...new Set([file, ...(kind === 'handler' ? [] : around(file))])]
  return [{ ...addressOf(pattern), router: 'app', kind, file, entries }]
}

/** As under `i18n`, the locale is no part of a route's name or params. It is only the first of its folders. */
function apartFromLocale(route: Route, { hasLocaleSegment, hasSeveralLocales }: NextConfig): Route {
  const { router, kind, pattern, segments } = route
  if (hasLocaleSegment && segments[0] === LOCALE_SEGMENT)
    return { ...route, ...addressOf(pattern.slice(LOCALE_SEGMENT.length + 1) || '/'), segments }
  const getsSegment = (hasLocaleSegment || hasSeveralLocales) && router === 'pages' && kind === 'page'
  return getsSegment ? { ...route, segments: [LOCALE_SEGMENT, ...segments] } : route
}

/** Next.js looks in `src/` only for what is not at the top. */
export function findSourceRoot(has: (folder: string) => boolean): string {
  if (has('pages/')) return ''
  return has('src/pages/') || (!has('app/') && has('src/app/')) ? 'src/' : ''
}

export function findRouteTree(files: readonly string[], sourceRoot: string, config: NextConfig): RouteTree {
  const stems = byStem(files, config.pageExtensions)
  const fileAt = new Map(stems)
  const under = (folder: string): [string, string][] =>
    stems.filter(([stem]) => stem.startsWith(`${folder}/`)).map(([stem, file]) => [stem.slice(folder.length), file])
  const special = (name: string): string | undefined =>
    fileAt.get(`${sourceRoot}pages/${name}`) ?? fileAt.get(`${sourceRoot}pages/${name}/index`)

  const appFolder = `${sourceRoot}app`
  const appFiles = under(appFolder)
  const appFolders = (file: string): string[] => foldersAbove(file).filter((folder) => folder.startsWith(appFolder))
  // A slot is rendered by the layout beside it, for any page below that layout.
  const slotFiles = appFiles.filter(([name]) => /\/@[^/]+\/(?:default|layout)$/.test(name)).map(([, file]) => file)
  const around = (file: string): string[] =>
    appFolders(file).flatMap((folder) => [
      ...AROUND_A_PAGE.flatMap((name) => fileAt.get(`${folder}/${name}`) ?? []),
      ...slotFiles.filter((slotFile) => folderOf(folderOf(slotFile)) === folder),
    ])
  const isRootLayout = ([name, file]: [string, string]): boolean =>
    nameOf(name) === 'layout' &&
    !name.includes('/_') &&
    !appFolders(folderOf(file)).some((folder) => fileAt.has(`${folder}/layout`))

  const appFile = special('_app')
  return {
    routes: [
      ...under(`${sourceRoot}pages`).flatMap(([name, file]) => pagesRoute(name, file, appFile)),
      ...appFiles.flatMap(([name, file]) => appRoute(name, file, around)),
    ]
      .map((route) => apartFromLocale(route, config))
      .sort((a, b) => Number(a.pattern > b.pattern) - Number(a.pattern < b.pattern)),
    appFile,
    documentFile: special('_document'),
    middlewareFile: fileAt.get(`${sourceRoot}proxy`) ?? fileAt.get(`${sourceRoot}middleware`),
    rootLayouts: appFiles.filter(isRootLayout).map(([, file]) => file),
  }
}
