import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import type { Call } from '../../../lib/source/tree.js'
import type { Rewrite } from '../helpers/rewrite.js'
import type { Helper } from '../helpers/templates.js'

type CallTest = (project: Project, file: SourceFile, call: Call) => boolean

/** A helper's component that sends a library's rules with the server's HTML. */
export interface StyleRegistry {
  helper: Helper
  component: string
  isUsedIn: (project: Project, path: string) => boolean
  /** Whether a tag in the shell does the registry's job. */
  doesItsJob?: (project: Project, file: SourceFile, tag: t.Node) => boolean
}

/** What the transforms know of one library. Each field is read by the pass that it names. */
export interface Library {
  /** The packages that it is imported from. */
  packages: string[]
  /** `checkPackages`: the module of the Pages Router that an export needs. A library that is listed is not scanned. */
  pagesOnlyImport?: (project: Project, specifier: string, name: string) => string | undefined
  /** `checkPackages`: whether a file of the app makes up for that need, and so may import the library. */
  isAdaptedIn?: (project: Project, path: string) => boolean
  /** `listExternalPackages`: the packages behind it that break when bundled, for when it is not installed. */
  unbundled?: string[]
  /** `bundleRenderers`: the modules that fail under `app/` while Next.js leaves them out of the bundle. */
  rendersUnbundled?: string[]
  /** `passReactToPackages`: edits a file to hand it the App Router's React. Returns the uses where it could not. */
  passReact?: (rewrite: Rewrite) => t.Node[]
  /** `swapEntries`: for each entry for `pages/`, the one for `app/`, any that serves both, and the other name that only it gives its default export. */
  entries?: Record<string, { app: string; both?: string; defaultAlias?: string }>
  /** `guardSearchReaders`: by entry, the exports that call `useSearchParams` under `app/`. */
  searchReaders?: Record<string, string[]>
  /** `writeShell`: whether a call around `_app` can stay around the shell. It may throw an `Obstacle` to say why not. */
  wrapsApp?: CallTest
  /** `checkWrapperReads`: the key of `pageProps` that its wrapper reads, and will no longer get. */
  wrapperReads?: string
  /** `writeShell`: whether that value is the same on every page, so that the root layout can give it instead. */
  isSameOnEveryPage?: (project: Project) => boolean
  /** `writeShell`: whether a call is of a hook that takes the props of `_app`, and returns them as `props`. */
  takesAppProps?: CallTest
  /** `convertData`: set if a call makes a data function of its argument, or with `isCurried` of what that returns. */
  wrapsDataFunction?: (project: Project, file: SourceFile, call: Call) => { isCurried: boolean } | undefined
  /** `convertData`: by module, the exports that may be given the context, `req` or `res`. They read headers and cookies. */
  requestReaders?: Record<string, string[]>
  /** `convertData`: those of its readers that need nothing but `req.headers`. */
  readsHeadersOnly?: string[]
  /** `convertData`: those of its readers that also renew a cookie through `res`, and work without. */
  refreshesCookie?: string[]
  /** `convertData`: the methods of what its readers return that set a cookie. */
  savesCookieBy?: string[]
  /** `convertData`: by module, the exports that are given the context, and write and end the response. */
  responseWriters?: Record<string, string[]>
  /** `importReplacements`: an export that server code cannot import, and the helper that has one of the same name. */
  serverReplacement?: { source: string; name: string; helper: Helper }
  /** `writeRootLayout`: the exports, as `source#name`, that `_document` runs only to collect styles. */
  styleCollectors?: RegExp
  /** `writeRootLayout`: the expressions in `_document` that are the cache which it collects styles from. */
  styleCaches?: (document: SourceFile) => t.Node[]
  /** `writeRootLayout`: its element that renders the collected styles, and what else that renders. */
  styleTags?: { element: RegExp; rest: string }
  /** `writeRootLayout`: its element whose script changes `<body>`. */
  bodyScript?: RegExp
  /** `writeShell`: the prop by which the library itself passes the cache from `_document` to `_app`. */
  givesCacheAs?: (document: SourceFile) => string | undefined
  /** `writeShell`: its element that is given all the props of `_app`, and reads only the cache. */
  cacheProvider?: RegExp
  /** `adaptStyleProviders`: edits a file that moved routes run. `isShared` if `pages/` runs it too. */
  adaptStyleProviders?: (rewrite: Rewrite, isShared: boolean) => void
  /** `adaptStyleProviders`: why a file's rules, which `_document` served, would be missing from the first paint. */
  unsentStyles?: (project: Project, path: string) => { line: number; message: string } | undefined
  /** `addStyleRegistries`. */
  styleRegistry?: StyleRegistry
  /** `markClientFiles`: the prop that it compiles away on any element, but not in a Server Component. */
  styleProp?: string
  /** `markClientFiles`: the modules that fail as soon as server code imports them. */
  clientOnly?: (project: Project) => string[]
  /** `markClientFiles`: whether server code may import this export of a package that is otherwise for clients. */
  servesServer?: (project: Project, name: string) => boolean
  /** `writeShell`: by component, the prop that it reads only when it mounts. */
  readOnMount?: Record<string, string>
}
