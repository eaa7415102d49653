export const isScriptPath = (path: string): boolean => /\.(?:[jt]sx?|[cm][jt]s)$/.test(path)

export const isMarkdownPath = (path: string): boolean => /\.mdx?$/.test(path)

export const isRelative = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier)

/** '' for a file at the top. */
export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')))

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

/** The name of a script without its extension. */
export const stemOf = (path: string): string => nameOf(path).replace(/\.[jt]sx?$/, '')

export const inFolder = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name)

/** The folders above a path, outermost first: `a` and `a/b` for `a/b/c`. */
export const foldersAbove = (path: string): string[] =>
  [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index))

export const isInRoutesFolder = (path: string): boolean => /^(?:src\/)?(?:pages|app)(?:\/|$)/.test(path)

export const NEXT_CONFIG_FILES = ['js', 'mjs', 'ts', 'mts', 'cjs'].map((extension) => `next.config.${extension}`)

/** Scripts that are served or vendored as they are, and never compiled as part of the app. */
const NOT_COMPILED = /^(?:public|static)\/|\.min\.js$|^\.pnp\./

/** Such a bundle imports nothing of the app, and may take longer to parse than all of it. */
export const isMinified = (path: string): boolean => path.endsWith('.min.js')

export const isSourcePath = (path: string): boolean => isScriptPath(path) && !NOT_COMPILED.test(path)

/** The file beside `next.config` that a run writes for an app with several locales, and the folder that it routes to. */
export const LOCALE_ROUTES = 'locale-routes'
export const LOCALE_SEGMENT = '[locale]'

/** For a path or a specifier. Its rules stand for `i18n`, which the config still has, so they are not the app's own. */
export const isLocaleRoutes = (path: string): boolean => path.replace(/^\.\/|\.[cm]?[jt]s$/g, '') === LOCALE_ROUTES
