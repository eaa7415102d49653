import { posix } from 'node:path'
import type * as t from '@babel/types'
import { neededInFile } from '../../../../lib/analysis/closure.js'
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { isSourcePath } from '../../../../lib/project/paths.js'
import { placeOf } from '../../../../lib/project/place.js'
import type { Binding } from '../../../../lib/source/bindings.js'
import { Edits } from '../../../../lib/source/edits.js'
import { isComponentName } from '../../../../lib/source/hooks.js'
import { exportName } from '../../../../lib/source/imported.js'
import { defaultComponent, exportsOf } from '../../../../lib/source/module-exports.js'
import { freeName } from '../../../../lib/source/names.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { quoted } from '../../../../lib/source/style.js'
import { contains, isWritten, moduleStatementOf } from '../../../../lib/source/tree.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { prune, removeAll, withComments } from '../../../shared/edits/prune.js'
import { relocatedText, writeSpecifier } from '../../../shared/edits/relocate.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import { holdingAll } from '../../obstacle.js'

type Importing = t.ImportDeclaration | t.ExportNamedDeclaration

const namesIn = ({ specifiers }: Importing): string[] =>
  specifiers.map((item) =>
    item.type === 'ImportSpecifier'
      ? exportName(item.imported)
      : item.type === 'ExportSpecifier'
        ? item.local.name
        : 'default',
  )

/** The statements of other files that import from `_app`. */
function importsOfApp(project: Project, app: SourceFile): { file: SourceFile; statement: Importing }[] {
  return project
    .importersOf(app.path)
    .filter(isSourcePath)
    .map((path) => project.source(path)!)
    .flatMap((file) =>
      [...file.nodes('ImportDeclaration'), ...file.nodes('ExportNamedDeclaration')]
        .filter(({ source }) => source && project.resolve(file.path, source.value) === app.path)
        .map((statement) => ({ file, statement })),
    )
}

const exportedBinding = (app: SourceFile, name: string): Binding | undefined =>
  app.bindingOf(exportsOf(app).find((item) => item.name === name && name !== 'default')?.value)

/** The statements of `_app` that declare these names, with all that they need. An import has none. */
function statementsFor(app: SourceFile, bindings: Binding[]): t.Statement[] {
  const roots = bindings.flatMap(({ kind, identifier }) => (kind === 'import' ? [] : moduleStatementOf(identifier)))
  const needed = neededInFile(app, roots, { withTypes: true })
  return app.program.body.filter((statement) => needed.has(statement))
}

/** The names that leave with the roots: what they need, and all that another file imports in one statement with any. */
function movingWith(app: SourceFile, roots: Binding[], together: Binding[][]): Binding[] {
  const found = new Set(roots)
  for (const binding of found) {
    const statements = statementsFor(app, [binding])
    const needed = app.bindings.filter(
      ({ scope, identifier }) => scope === app.program && statements.includes(moduleStatementOf(identifier)),
    )
    for (const other of [...needed, ...together.filter((group) => group.includes(binding)).flat()]) found.add(other)
  }
  return [...found]
}

/** The path of the new module. It is named after this binding, in the case of the files beside it. */
function pathFor(project: Project, app: SourceFile, { name, kind, declaration }: Binding, hasJsx: boolean): string {
  const isComponent =
    kind !== 'type' &&
    isComponentName(name) &&
    name !== name.toUpperCase() &&
    app.nodes('JSXElement').some((node) => contains(declaration, node))
  const folder = project.sourceRoot + (isComponent ? 'components' : 'lib')
  const beside = project.sourceFiles.filter((path) => path.startsWith(`${folder}/`)).map((path) => posix.basename(path))
  const keepsCase = beside.filter((file) => /[A-Z]/.test(file)).length * 2 > beside.length
  const stem = `${folder}/${keepsCase ? name : name.replace(/([a-z\d])([A-Z])/g, '$1-$2').toLowerCase()}`
  const isTaken = (candidate: string): boolean =>
    project.files.some((path) =>
      [`${candidate}.`, `${candidate}/`].some((start) => path.toLowerCase().startsWith(start.toLowerCase())),
    )
  const extension = posix.extname(app.path)
  return freeName([stem], isTaken) + (hasJsx ? extension : extension.replace(/x$/, ''))
}

/** The moved statements below the imports that they use. */
function moduleText(app: SourceFile, statements: t.Statement[], needed: Binding[], listed: string[]): string {
  const imports = app.nodes('ImportDeclaration').filter(({ specifiers }) => specifiers.length > 0)
  const parts = statements.map((statement) => {
    const isWanted =
      !statement.type.startsWith('Export') && needed.some(({ identifier }) => contains(statement, identifier))
    return (
      app.text.slice(withComments(app, statement).start, statement.start!) +
      (isWanted ? 'export ' : '') +
      app.textOf(statement)
    )
  })
  const list = listed.length > 0 ? [`export { ${listed.join(', ')} }`] : []
  return prune(app, `${[imports.map((item) => app.textOf(item)).join('\n'), ...parts, ...list].join('\n\n')}\n`)
}

/** Moves declarations from `_app` to a new module. `_app` and its importers then take them from there. */
export function moveOutOfApp(project: Project, app: SourceFile, roots: Binding[]): FileChange[] {
  if (roots.length === 0) return []
  const importers = importsOfApp(project, app).map((item) => ({
    ...item,
    bindings: namesIn(item.statement).map((name) => exportedBinding(app, name)),
  }))
  const together = importers.map(({ bindings }) => bindings.filter((binding) => !!binding))
  const moved = movingWith(app, roots, together)
  const own = moved.filter(({ kind }) => kind !== 'import')
  const statements = statementsFor(app, own)
  const exported = exportsOf(app).filter(({ specifier, value }) => specifier && moved.includes(app.bindingOf(value)!))
  const usesLeft = ({ references }: Binding): t.Node[] =>
    references.filter((node) => !statements.some((item) => contains(item, node)))
  const affected = importers.filter(({ bindings }) => bindings.some((binding) => binding && moved.includes(binding)))
  const stuck =
    own.find(
      (binding) =>
        usesLeft(binding).some(isWritten) || contains(moduleStatementOf(binding.identifier), defaultComponent(app)!),
    ) ?? (affected.some(({ bindings }) => bindings.includes(undefined)) ? moved[0] : undefined)
  if (stuck)
    throw new Obstacle(
      'app-shape',
      placeOf(app, stuck.identifier),
      `\`${stuck.name}\` is needed elsewhere, and cannot leave \`_app\`.`,
    )

  const elements = [...app.nodes('JSXElement'), ...app.nodes('JSXFragment')]
  const hasJsx = elements.some((element) => statements.some((statement) => contains(statement, element)))
  const path = pathFor(project, app, roots.find(({ kind }) => kind !== 'type') ?? roots[0]!, hasJsx)
  const needed = own.filter((binding) => usesLeft(binding).length > 0)
  const listed = exported
    .filter(({ name, value }) => !needed.some((binding) => binding.name === name && binding === app.bindingOf(value)))
    .map(({ specifier, statement }) => (statement.exportKind === 'type' ? 'type ' : '') + app.textOf(specifier!))
  const text = relocatedText(
    project.with([{ path: app.path, text: moduleText(app, statements, needed, listed) }]),
    app.path,
    path,
  )
  const next = project.with([{ path, text }])

  const rewrite = new Rewrite(next, app)
  removeAll(rewrite.edits, statements)
  for (const binding of own) rewrite.imports.release(binding)
  const rest = new Rewrite(next, new SourceFile(app.path, rewrite.finish()))
  const lines = [false, true].flatMap((isType) => {
    const names = needed.filter(({ kind }) => (kind === 'type') === isType).map(({ name }) => name)
    const specifier = quoted(next.specifierFor(app.path, path), app.style)
    return names.length > 0
      ? `import ${isType ? 'type ' : ''}{ ${names.join(', ')} } from ${specifier}${app.style.semicolon}`
      : []
  })
  const last = rest.file.nodes('ImportDeclaration').at(-1)
  if (lines.length > 0) rest.edits.insert(last?.end ?? 0, last ? `\n${lines.join('\n')}` : `${lines.join('\n')}\n\n`)

  const repointed = [...new Set(affected.map(({ file }) => file))].map((file) => {
    const edits = new Edits(file)
    for (const { statement } of affected.filter((item) => item.file === file))
      writeSpecifier(edits, statement.source!, next.specifierFor(file.path, path))
    return { path: file.path, text: edits.toString() }
  })
  return [{ path, text }, { path: app.path, text: prune(app, rest.finish()) }, ...repointed]
}

/** What other files import from `_app` must be one instance under both routers, and outlive `_app`. */
export const shareAppExports = holdingAll(({ project }) => {
  const app = project.source(project.appFile ?? '')
  if (!app) return {}
  const isOldPage = (path: string): boolean =>
    project.routes.some(({ file, router }) => file === path && router === 'pages')
  const roots = importsOfApp(project, app).flatMap(({ file, statement }) =>
    namesIn(statement)
      .flatMap((name) => exportedBinding(app, name) ?? [])
      .filter(({ kind }) => kind !== 'type' || !isOldPage(file.path)),
  )
  return { changes: moveOutOfApp(project, app, roots) }
})
