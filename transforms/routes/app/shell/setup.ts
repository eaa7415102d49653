// `_app` ran before every data function, in the same modules. Server Components have modules of their own.
import type * as t from '@babel/types'
import { importUsesIn, neededInFile } from '../../../../lib/analysis/closure.js'
import { definitionOf } from '../../../../lib/analysis/definitions.js'
import { globalKind } from '../../../../lib/analysis/globals.js'
import type { Located } from '../../../../lib/analysis/modules.js'
import { exportAt, type ModuleExport } from '../../../../lib/analysis/exports.js'
import type { Finding } from '../../../../lib/findings/catalogue.js'
import type { FileChange, Project, Route } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { hasDirective } from '../../../../lib/source/directive.js'
import { Edits } from '../../../../lib/source/edits.js'
import { endOfHeader } from '../../../../lib/source/import-edits.js'
import { originOf } from '../../../../lib/source/imported.js'
import { outlineOf } from '../../../../lib/source/outline.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { quoted } from '../../../../lib/source/style.js'
import { enclosingFunction, findAll, isMember, keyName, stringValue } from '../../../../lib/source/tree.js'
import { attempt, Obstacle } from '../../../shared/next/obstacle.js'
import { isHelperFile } from '../../../shared/helpers/locate.js'
import { staticOf } from '../model/statics.js'
import type { Pass, Stage } from '../../pass.js'
import { subjectOf } from '../model/subject.js'
import { LOADER_NAME } from './app-data-file.js'
import { moduleText, serverFault, statementsNeeded } from './server-module.js'

const FRAMEWORK = /^(react|react-dom|next)(\/|$)/

/** A file of the app by its path, or a package by its specifier. None for React, Next.js and the helpers. */
function moduleOf(project: Project, { path, source }: ModuleExport): string[] {
  const module = path ?? source
  return FRAMEWORK.test(module) || isHelperFile(project, module) ? [] : [module]
}

/** `typeof window !== 'undefined'` or `process.browser`, also through a constant or beside `&&`. */
function holdsOnlyInBrowser(project: Project, test: Located): boolean {
  const { file, node } = definitionOf(project, test)
  if (node.type === 'LogicalExpression' && node.operator === '&&')
    return [node.left, node.right].some((side) => holdsOnlyInBrowser(project, { file, node: side }))
  if (isMember(node)) return file.isGlobal(node.object, 'process') && keyName(node) === 'browser'
  if (node.type !== 'BinaryExpression' || !/^[!=]==?$/.test(node.operator)) return false
  const sides = [node.left, node.right].map((side) => file.resolve(side))
  const asksBrowser = sides.some(
    (side) =>
      side.type === 'UnaryExpression' && side.operator === 'typeof' && globalKind(file, side.argument) === 'browser',
  )
  return (
    asksBrowser && sides.some((side) => stringValue(side) === (node.operator.startsWith('!') ? 'undefined' : 'object'))
  )
}

/** The modules that a statement at the top of a file assigns to or calls into, also when it runs on the server. */
function modulesSetUp(project: Project, file: SourceFile, statement: t.Node, depth = 0): string[] {
  if (statement.type === 'ImportDeclaration') {
    const target = statement.specifiers.length === 0 && project.resolve(file.path, statement.source.value)
    const imported = target && depth < 5 ? project.source(target) : undefined
    return imported?.program.body.flatMap((inner) => modulesSetUp(project, imported, inner, depth + 1)) ?? []
  }
  if (statement.type === 'IfStatement' && holdsOnlyInBrowser(project, { file, node: statement.test }))
    return statement.alternate ? modulesSetUp(project, file, statement.alternate, depth) : []
  const statements = statement.type === 'ExpressionStatement' ? [statement] : findAll(statement, 'ExpressionStatement')
  return statements
    .filter((inner) => !enclosingFunction(inner))
    .flatMap(({ expression }) => {
      const subject = subjectOf(expression)
      const isCalled = expression.type === 'CallExpression' && expression.callee === subject
      const origin = originOf(file, subject)
      // `setUpAxios()` sets up what its own file imports.
      return (origin ? moduleOf(project, exportAt(project, file, origin)) : []).flatMap((module) => [
        module,
        ...(isCalled ? importsOf(project, module) : []),
      ])
    })
}

const importsOf = (project: Project, path: string): string[] =>
  (project.has(path) ? project.importsOf(path) : [])
    .filter(({ specifier, isTypeOnly }) => !isTypeOnly && !FRAMEWORK.test(specifier))
    .map(({ specifier, target }) => target ?? specifier)

function codeOfExports(project: Project, path: string, names: string[]): Located[] {
  const file = project.source(path)
  if (!file) return []
  const exported = names.filter((name) => project.exportNames(path).has(name))
  return exported.flatMap((name) => outlineOf(file).unitsExporting(name)).map((node) => ({ file, node }))
}

function dataCodeOf(project: Project, { file, data }: Route): Located[] {
  const own = data === 'getInitialProps' ? attempt(() => staticOf(project, file, data)) : undefined
  if (own && !(own instanceof Obstacle)) return [{ file: own.file, node: own.node }]
  return data ? codeOfExports(project, file, [data, 'getStaticPaths']) : []
}

/** The modules that the code takes something from, and all that those load. */
function modulesUsed(project: Project, code: Located[]): Set<string> {
  const direct = code
    .flatMap(({ file, node: root }) =>
      [root, ...neededInFile(file, [root])].flatMap((node) => importUsesIn(project, { file, node })),
    )
    .flatMap(({ target }) => moduleOf(project, target))
  const files = [...project.reachedFrom(direct.filter((module) => project.has(module)))]
  return new Set([...direct, ...files, ...files.flatMap((path) => importsOf(project, path))])
}

function importSetup(project: Project, page: string, path: string): FileChange[] {
  const file = project.source(page)
  if (!file || hasDirective(file)) return []
  const edits = new Edits(file)
  const line = `import ${quoted(project.specifierFor(page, path), file.style)}${file.style.semicolon}`
  edits.insert(endOfHeader(file.text, file.program, file.comments), line + file.style.eol)
  return [{ path: page, text: edits.toString() }]
}

/** A data function: the modules that it uses, the file that runs it now, and its routes. One that stays has no `path`. */
interface Loader {
  used: Set<string>
  path?: string
  routes: string[]
}

function loadersOf({ project, before, moves, staying, root }: Stage): Loader[] {
  const ofRoute = (route: Route, path?: string): Loader => ({
    used: modulesUsed(before, dataCodeOf(before, route)),
    path,
    routes: path ? [route.id] : [],
  })
  const pages = moves.filter(({ route }) => route.kind === 'page').map(({ route, page }) => ofRoute(route, page))
  const path = project.files.find((item) => item.startsWith(`${root}/${LOADER_NAME}`) && !before.has(item))
  const ofApp = (file: string): Loader => {
    const used = modulesUsed(project, codeOfExports(project, file, ['getInitialProps']))
    return { used, path: file, routes: pages.flatMap(({ routes }) => routes) }
  }
  return [...pages, ...staying.map((route) => ofRoute(route)), ...(path ? [ofApp(path)] : [])]
}

/** Runs module-level setup of `_app`, such as `axios.defaults`, for the data functions that use what it sets up. */
export const repeatAppSetup: Pass = (stage) => {
  const { project, before, root } = stage
  const file = before.source(before.appFile ?? '')
  const all = (file?.program.body ?? [])
    .map((statement) => ({ statement, modules: modulesSetUp(before, file!, statement) }))
    .filter(({ modules }) => modules.length > 0)
  if (!file || all.length === 0) return {}

  const loaders = loadersOf(stage)
  const path = `${root}/server-setup${file.isTypeScript ? '.ts' : '.js'}`
  const textOf = (statements: t.Node[]): string => moduleText(before, file, path, statementsNeeded(file, statements))
  const canRun = (statement: t.Node): boolean =>
    statementsNeeded(file, [statement]).every((item) => findAll(item, 'JSXElement').length === 0) &&
    !serverFault(project, path, textOf([statement]))
  // A later run finds the module written, so it also has what the staying pages need.
  const setups = all
    .map((setup) => ({ ...setup, users: loaders.filter(({ used }) => setup.modules.some((item) => used.has(item))) }))
    .filter(({ users }) => users.length > 0)
  const repeated = setups.filter(({ statement }) => canRun(statement))

  const findings = setups.flatMap((setup): Finding[] => {
    const routes = [...new Set(setup.users.flatMap((user) => user.routes))]
    if (repeated.includes(setup) || routes.length === 0) return []
    const message = 'Their data functions use what this sets up, and no longer see its effect.'
    return [{ code: 'app-setup', ...placeOf(file, setup.statement), message, routes }]
  })
  const importers = new Set(repeated.flatMap(({ users }) => users.flatMap((user) => user.path ?? [])))
  if (importers.size === 0) return { findings }
  const text = textOf(repeated.map(({ statement }) => statement))
  const written = project.has(path) ? [] : [{ path, text, format: true }]
  const next = project.with(written)
  return { findings, changes: [...written, ...[...importers].flatMap((importer) => importSetup(next, importer, path))] }
}
