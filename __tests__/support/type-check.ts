// Type-checks apps that exist only in memory. The installed types are parsed and resolved once for all of them.
import { posix } from 'node:path'
import ts from 'typescript'
import type { Files } from './migrate.js'
import { PROJECT_ROOT } from './trees.js'

// Never created. It lies below the project, so that packages resolve to the project's node_modules.
export const ROOT = `${PROJECT_ROOT.replaceAll('\\', '/')}/.scratch/in-memory`

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2017,
  lib: ['lib.dom.d.ts', 'lib.dom.iterable.d.ts', 'lib.esnext.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.ReactJSX,
  strict: true,
  allowJs: true,
  noEmit: true,
  esModuleInterop: true,
  isolatedModules: true,
  resolveJsonModule: true,
  skipLibCheck: true,
  types: [],
}

const disk = ts.createCompilerHost(OPTIONS)
const installedFiles = new Map<string, ts.SourceFile | undefined>()
const installedModules = ts.createModuleResolutionCache(PROJECT_ROOT, (name) => name, OPTIONS)

/** What Next.js writes to next-env.d.ts. */
function nextEnv(paths: string[]) {
  const has = (folder: string) => paths.some((path) => path.replace(/^src\//, '').startsWith(folder))
  const compat = has('pages/') && has('app/') ? ['next/navigation-types/compat/navigation'] : []
  return ['next', 'next/image-types/global', ...compat].map((name) => `/// <reference types="${name}" />\n`).join('')
}

function hostFor(files: Map<string, string>): ts.CompilerHost {
  const isInApp = (path: string) => path === ROOT || path.startsWith(`${ROOT}/`)
  const host: ts.CompilerHost = {
    ...disk,
    fileExists: (path) => (isInApp(path) ? files.has(path) : disk.fileExists(path)),
    readFile: (path) => (isInApp(path) ? files.get(path) : disk.readFile(path)),
    directoryExists: (path) => isInApp(path) || ts.sys.directoryExists(path),
    getModuleResolutionCache: () => installedModules,
    getSourceFile(path, version) {
      if (isInApp(path)) return files.has(path) ? ts.createSourceFile(path, files.get(path)!, version) : undefined
      if (!installedFiles.has(path)) installedFiles.set(path, disk.getSourceFile(path, version))
      return installedFiles.get(path)
    },
    resolveModuleNameLiterals: (literals, importer, _, options) =>
      literals.map(({ text }) =>
        isInApp(importer)
          ? ts.resolveModuleName(text, importer, options, host)
          : ts.resolveModuleName(text, importer, OPTIONS, disk, installedModules),
      ),
  }
  return host
}

function aliasesOf(host: ts.CompilerHost): ts.CompilerOptions {
  const { config = {} } = ts.readConfigFile(`${ROOT}/tsconfig.json`, host.readFile)
  const configHost = { ...host, useCaseSensitiveFileNames: true, readDirectory: () => [] }
  const { baseUrl, paths, pathsBasePath } = ts.parseJsonConfigFileContent(config, configHost, ROOT).options
  return { baseUrl, paths, pathsBasePath }
}

export interface TypeFault {
  place: string
  message: string
}

/** The program, and the absolute paths of the app's TypeScript files. */
export function programOf(app: Files): { program: ts.Program; roots: string[] } {
  const entries = Object.entries({ ...app, 'next-env.d.ts': nextEnv(Object.keys(app)) })
  const files = new Map(entries.map(([path, text]) => [`${ROOT}/${path}`, text]))
  const host = hostFor(files)
  const roots = [...files.keys()].filter((path) => /\.tsx?$/.test(path))
  return { program: ts.createProgram(roots, { ...OPTIONS, ...aliasesOf(host) }, host), roots }
}

export function typeCheck(app: Files, { program, roots } = programOf(app)): TypeFault[] {
  return roots.flatMap((path) => {
    const file = program.getSourceFile(path)!
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((fault) => ({
      place: `${posix.relative(ROOT, path)}:${file.getLineAndCharacterOfPosition(fault.start ?? 0).line + 1}`,
      message: ts.flattenDiagnosticMessageText(fault.messageText, '\n'),
    }))
  })
}
