import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { globbySync } from 'globby'
import { readIfThere } from '../../project/disk.js'

export interface BuiltRoute {
  /** `/books/[id]`, with no base path and no locale. */
  pattern: string
  regex: RegExp
  isApi: boolean
  /** It is a `page` under app/, and neither a route handler nor a file of pages/. */
  isAppPage: boolean
  /** A shell is the one HTML file that the Pages Router serves for every value of a param. */
  rendering: 'static' | 'shell' | 'dynamic'
  /** In seconds. Undefined if no path was prerendered to tell. */
  revalidate?: number | false
  /** Its prerendered paths, not encoded, with their locale. */
  paths: string[]
}

/** What a finished build says of itself. */
export interface Build {
  id: string
  distDir: string
  basePath: string
  assetPrefix: string
  trailingSlash: boolean
  locales: string[]
  defaultLocale?: string
  /** In the order in which Next.js tries them. */
  routes: BuiltRoute[]
  /** The folder that `output: 'export'` wrote. */
  exported?: string
}

interface RoutesManifest {
  basePath?: string
  i18n?: { locales: string[]; defaultLocale: string }
  staticRoutes: { page: string; regex: string }[]
  dynamicRoutes: { page: string; regex: string }[]
}

interface PrerenderManifest {
  routes: Record<string, { srcRoute: string | null; initialRevalidateSeconds: number | false }>
  dynamicRoutes: Record<string, unknown>
}

interface Config {
  output?: string
  assetPrefix?: string
  trailingSlash?: boolean
}

const INTERNAL = /^\/(_app|_document|_error|_not-found|_global-error|404|500)$|\.(rsc|segments)\b/

/** A copy starts with no build in it, so the config need not be run to learn its `distDir`. */
function findDistDir(dir: string, top: string): string | undefined {
  if (existsSync(join(dir, '.next/BUILD_ID'))) return join(dir, '.next')
  for (const cwd of [dir, top]) {
    const options = { cwd, dot: true, absolute: true, deep: 6, followSymbolicLinks: false }
    const found = globbySync('**/BUILD_ID', { ...options, ignore: ['**/node_modules', '**/.git'] })
    if (found.length > 0) return dirname(found.sort((one, other) => one.length - other.length)[0]!)
  }
  return undefined
}

export function withoutLocale(path: string, locales: string[]): string {
  const first = path.split('/')[1] ?? ''
  return locales.some((locale) => locale.toLowerCase() === first.toLowerCase())
    ? path.slice(first.length + 1) || '/'
    : path
}

/** Undefined if there is no build in or near `dir`. */
export function readBuild(dir: string, top: string): Build | undefined {
  const distDir = findDistDir(dir, top)
  if (!distDir) return undefined
  const read = <Json>(name: string): Partial<Json> => JSON.parse(readIfThere(join(distDir, name)) ?? '{}') as Json
  const { basePath = '', i18n, staticRoutes = [], dynamicRoutes = [] } = read<RoutesManifest>('routes-manifest.json')
  const prerender = read<PrerenderManifest>('prerender-manifest.json')
  const { config = {} } = read<{ config: Config }>('required-server-files.json')
  const locales = i18n?.locales ?? []

  const htmlPages = Object.entries(read<Record<string, string>>('server/pages-manifest.json'))
    .filter(([, file]) => file?.endsWith('.html'))
    .map(([page]) => withoutLocale(page, locales))
  const prerendered = Object.entries(prerender.routes ?? {}).map(([path, { srcRoute, initialRevalidateSeconds }]) => ({
    path,
    pattern: srcRoute ?? withoutLocale(path, locales),
    revalidate: initialRevalidateSeconds,
  }))

  const appPages = Object.entries(read<Record<string, string>>('app-path-routes-manifest.json'))
    .filter(([file]) => file.endsWith('/page'))
    .map(([, pattern]) => pattern)

  const describe = ({ page: pattern, regex }: RoutesManifest['staticRoutes'][number]): BuiltRoute => {
    const own = prerendered.filter((entry) => entry.pattern === pattern)
    const isHtml = htmlPages.includes(pattern)
    const isStatic = isHtml || own.length > 0 || pattern in (prerender.dynamicRoutes ?? {})
    const periods = own.flatMap(({ revalidate }) => revalidate || [])
    return {
      pattern,
      regex: new RegExp(regex),
      isApi: /^\/api(\/|$)/.test(pattern),
      isAppPage: appPages.includes(pattern),
      rendering: isHtml && pattern.includes('[') ? 'shell' : isStatic ? 'static' : 'dynamic',
      revalidate: periods.length > 0 ? periods.sort((a, b) => a - b)[0] : isHtml || own.length > 0 ? false : undefined,
      paths: own.map(({ path }) => path),
    }
  }
  return {
    id: readIfThere(join(distDir, 'BUILD_ID'))!.trim(),
    distDir,
    basePath,
    assetPrefix: config.assetPrefix ?? '',
    trailingSlash: config.trailingSlash ?? false,
    locales,
    defaultLocale: i18n?.defaultLocale,
    routes: [...staticRoutes, ...dynamicRoutes].filter(({ page }) => !INTERNAL.test(page)).map(describe),
    exported:
      config.output === 'export' ? read<{ outDirectory: string }>('export-detail.json').outDirectory : undefined,
  }
}
