import type { SourceError } from '../source/parse.js'
import type { SourceFile } from '../source/source-file.js'
import type { Style } from '../source/style.js'
import type { Encoding } from './encoding.js'
import type { OutsideCode } from './outside-code.js'
import type { Packages } from './packages.js'

// Every path here is relative to the app's folder, with `/` between its parts.

export interface Place {
  file: string
  line: number
}

/** What `next.config` says, read without running it. */
export interface NextConfig {
  file?: string
  pageExtensions: string[]
  basePath: string
  trailingSlash: boolean
  output?: string
  /** Where a top-level setting is made, whatever its value: `i18n`, `rewrites`. */
  settings: ReadonlyMap<string, Place>
  /** Those of the four values above that are set and could not be read. They hold their defaults. */
  unreadable: (Place & { setting: string })[]
  /** Whether `i18n` lists more than one locale. */
  hasSeveralLocales: boolean
  /** Whether a run has wrapped the config in `withLocales`, so that the routes are in a `[locale]` folder. */
  hasLocaleSegment: boolean
  /** The package that adds `i18n`, if the app's own code does not. */
  i18nPlugin?: string
  /** The wrappers that may add any setting, each named by its package, or else by its code. */
  unknownWrappers: (Place & { name: string })[]
  /** The computed parts, which may hold any setting too. */
  unreadParts: Place[]
}

export interface RouteParam {
  name: string
  kind: 'single' | 'catch-all' | 'optional-catch-all'
}

export type DataFunction = 'getServerSideProps' | 'getStaticProps' | 'getInitialProps'

export interface Route {
  /** What findings, reports and the user call it: `/books/[id]`, or `/404`. Compare routes by this. */
  id: string
  /** The URLs that it answers, as `router.pathname` gives them: `/books/[id]`, with no route group. */
  pattern: string
  /** The folders that spell it under `app/`, without route groups: `['books', '[id]']`. Only these have any `[locale]`. */
  segments: string[]
  /** Whether only a request tells the value of some param, unless a data function lists the values. */
  hasOpenParams: boolean
  router: 'pages' | 'app'
  /** `error` is `404`, `500` and `_error`, or the root `not-found`. `handler` is an API route or a route handler. */
  kind: 'page' | 'error' | 'handler'
  file: string
  /** What Next.js loads for it: the file, and `_app`, or the layouts, templates and boundaries above it. */
  entries: string[]
  params: RouteParam[]
  /** Only under `pages/`. */
  data?: DataFunction
}

/** One import, re-export, `import()` or `require()` of a file. */
export interface ModuleImport {
  specifier: string
  line: number
  kind: 'import' | 're-export' | 'dynamic' | 'require'
  /** The exports that it takes, types aside: 'default', or '*' for all. Empty if it only runs the module. */
  names: string[]
  isTypeOnly: boolean
  /** The file of the app that it resolves to. None for a package or a missing file. */
  target?: string
  /** The specifier is computed, and has `${}` for each unknown part. It is listed once for each file that it can mean. */
  isPattern?: boolean
}

/** One new, changed, moved or (with no text) deleted file. With `from` and no text, it moves as it is. */
export interface FileChange {
  path: string
  text?: string
  /** The file that this one replaces. It is deleted unless another change writes to it. */
  from?: string
  /** Format the edited lines, even if the original was not formatted. For edits that do not lay themselves out. */
  format?: boolean
}

/** Why a file is read and never changed. An `absent` one is not on disk: it stands for some `AbsentPages`. */
export type Exclusion = 'ignored' | 'submodule' | 'absent'

/** Pages that a build has and this checkout lacks, with the place that tells of them. */
export interface AbsentPages extends Place {
  folder: string
  /** A sentence. */
  cause: string
}

/** The app at one moment. It never changes: `with` gives the next moment, and shares what was already read. */
export interface Project {
  /** Absolute. */
  readonly root: string
  /** The app's own files of any kind, and those with an `exclusionOf`, sorted. */
  readonly files: readonly string[]
  /** Those of `files` that are the app's own JavaScript or TypeScript, and can be read and parsed. */
  readonly sourceFiles: readonly string[]
  readonly config: NextConfig
  /** The installed version, or else the locked one, or else the lowest that package.json allows. */
  readonly nextVersion?: string
  /** package.json's dependencies of every kind, with their ranges. */
  readonly dependencies: ReadonlyMap<string, string>
  /** The versions and manifests of those, and the code that imports lead to outside the app. No step changes them. */
  readonly packages: Packages
  readonly outside: OutsideCode
  /** '' or 'src/': where `pages/` and `app/` are, or would be. */
  readonly sourceRoot: string
  readonly isTypeScript: boolean
  /** The style of most of the app's code, for new files. */
  readonly style: Style
  readonly routes: readonly Route[]
  /** `pages/_app`, `pages/_document`, and `middleware` or `proxy`. */
  readonly appFile?: string
  readonly documentFile?: string
  readonly middlewareFile?: string
  /** The layouts under `app/` that have none above them. */
  readonly rootLayouts: readonly string[]
  readonly absentPages: readonly AbsentPages[]

  has(path: string): boolean
  /** Those of `files` that start so, found without a look at the others. */
  filesStartingWith(prefix: string): readonly string[]
  /** Whether it is one of `sourceFiles`. */
  isSourceFile(path: string): boolean
  /** Those of `sourceFiles` with one of these names before the extension, found without a look at the others. */
  sourceFilesNamed(stems: ReadonlySet<string>): readonly string[]
  /** Those of `sourceFiles` whose text matches. Each text is searched once for a pattern, so pass a constant. */
  sourceFilesMatching(pattern: RegExp): readonly string[]
  /** Set for those of `files` that no commit of the app holds: routes, and what lies between the app's own files. */
  exclusionOf(path: string): Exclusion | undefined
  /** Whether git would ignore a file written there, or something that is not the app's own is in its way. */
  isOffLimits(path: string): boolean
  /** Undefined if it is missing or cannot be read. */
  text(path: string): string | undefined
  /** The parsed file, the same one throughout a pass. Undefined if it is missing or does not parse. */
  source(path: string): SourceFile | undefined
  /** Why a file that exists has no `text` or no `source`. */
  errorOf(path: string): SourceError | undefined
  /** A changed or moved file keeps its encoding. A new one is UTF-8. */
  encodingOf(path: string): Encoding
  /** What would be on disk now, for a file of any kind. Undefined if it is missing or cannot be read. */
  bytes(path: string): Uint8Array | undefined

  importsOf(path: string): readonly ModuleImport[]
  /** Whether `importer` itself imports `target`, in any way. */
  imports(importer: string, target: string): boolean
  /** The files that import a file in any way, Markdown included, in the order of `files`. */
  importersOf(path: string): readonly string[]
  /** All that import a file or would if it existed, and a few more. */
  possibleImportersOf(path: string): readonly string[]
  /** The names that a file exports, types and `export *` from the app's files included. */
  exportNames(path: string): ReadonlySet<string>
  /** The file of the app that `specifier` means in `importer`. */
  resolve(importer: string, specifier: string): string | undefined
  /** The empty submodule, or the file outside a sparse checkout, that a specifier leads to. */
  notCheckedOutAt(importer: string, specifier: string): string | undefined
  /** How `importer` should name `target`: by the app's alias where its code uses one, or else relatively. */
  specifierFor(importer: string, target: string): string

  /** The files that run when the entries do, the entries included. A barrel leads only to the names taken from it. */
  reachedFrom(entries: readonly string[]): ReadonlySet<string>
  /** The pages and error pages that can render the file. Handlers are left out. */
  routesReaching(path: string): readonly Route[]
  /** The shortest chain of imports from one of the entries to the file, both ends included. Empty if none. */
  importChain(entries: readonly string[], path: string): string[]

  with(changes: readonly FileChange[]): Project
}
