import type * as t from '@babel/types'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'
import { readsOf } from '../../../lib/analysis/reads.js'
import { isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { removeStatement, rewriteList } from '../../../lib/source/statements.js'
import { boundIdentifiers, callOf, declaratorOf, memberOn, parentOf, withWrappers } from '../../../lib/source/tree.js'
import { prune, pruneWithSetup } from '../../shared/edits/prune.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { settingsOf, type Setting } from '../../shared/next/config.js'
import { reachedByMoves, type Pass } from '../pass.js'

const NAME = 'publicRuntimeConfig'

/** Whether the build would give it the value that it had at run time: it reads no variable but `NODE_ENV`. */
function isConstant(value: Value): boolean {
  const { file, node } = value
  const isMode = (reference: t.Node): boolean => {
    const variable = memberOn(memberOn(reference) ?? reference)
    return (
      !!variable && FILE_VALUES.of(valueAt(file, variable)).every(({ global }) => global === 'process.env.NODE_ENV')
    )
  }
  return (
    isWrittenOut(value) && node.type === 'ObjectExpression' && !value.changes && file.referencesIn(node).every(isMode)
  )
}

/** The config without the setting. Undefined if it is set in a way that cannot be taken out. */
function withoutSetting({ file, node }: Setting): string | undefined {
  const edits = new Edits(file)
  const owner = parentOf(node)!
  if (owner.type === 'ObjectExpression') rewriteList(edits, owner.properties, new Map([[node, []]]))
  else if (parentOf(parentOf(owner)!) === file.program) removeStatement(edits, parentOf(owner) as t.Statement)
  else return undefined
  return prune(file, edits.toString())
}

/** Each `getConfig()` of a file, with the `|| {}` after it. Undefined where the function is not called. */
function configsIn(file: SourceFile): (t.Node | undefined)[] {
  return file
    .referencesIn()
    .filter((name) => isImported(file, name, 'next/config', 'default'))
    .map((name) => {
      const call = callOf(name)
      const parent = call && parentOf(withWrappers(call))
      return parent?.type === 'LogicalExpression' && parent.operator !== '&&' && parent.left === withWrappers(call!)
        ? parent
        : call
    })
}

/** The statement that does nothing but declare this, and exports nothing. */
function statementOf(declarator: t.VariableDeclarator | undefined): t.VariableDeclaration | undefined {
  const statement = declarator && (parentOf(declarator) as t.VariableDeclaration)
  return statement?.declarations.length === 1 && !parentOf(statement)!.type.startsWith('Export') ? statement : undefined
}

/** The file with the setting imported from `path`. Undefined if it may reach the setting in another way. */
function importSetting(project: Project, file: SourceFile, path: string): string | undefined {
  const rewrite = new Rewrite(project, file)
  for (const config of configsIn(file)) {
    if (!config) return undefined
    const reads = readsOf(FILE_VALUES, valueAt(file, config), { stopsAt: ({ taken }) => taken.length > 0 })
    const keys = new Set(reads.filter(({ end }) => end !== 'tested').map(({ taken }) => taken[0]))
    if (keys.size === 1 && keys.has('serverRuntimeConfig')) continue
    if (keys.size !== 1 || !keys.has(NAME)) return undefined
    const [member, declarator] = [memberOn(config), declaratorOf(config)]
    const [item, ...others] = declarator?.id.type === 'ObjectPattern' ? declarator.id.properties : []
    const target = item?.type === 'ObjectProperty' && others.length === 0 ? item.value : undefined
    const local = file.bindingOf(target?.type === 'AssignmentPattern' ? target.left : target)
    const alias = local?.name === NAME ? statementOf(declarator) : undefined
    if (alias) rewrite.imports.release(local!)
    const name = rewrite.imports.add(project.specifierFor(file.path, path), NAME, { isPackage: false })
    if (alias && name === NAME) removeStatement(rewrite.edits, alias)
    else if (member) rewrite.edits.replace(member, name)
    else rewrite.edits.replace(config, `{ ${name === NAME ? NAME : `${NAME}: ${name}`} }`)
  }
  return pruneWithSetup(file, rewrite.finish())
}

/** Takes out `const { publicRuntimeConfig } = getConfig()` where nothing reads what it declares. */
function withoutIdleReads(file: SourceFile): FileChange[] {
  const edits = new Edits(file)
  for (const declarator of configsIn(file).map((config) => config && declaratorOf(config))) {
    const statement = statementOf(declarator)
    const isIdle = boundIdentifiers(declarator?.id).every((name) => file.bindingOf(name)?.references.length === 0)
    if (statement && isIdle) removeStatement(edits, statement)
  }
  return edits.isEmpty ? [] : [{ path: file.path, text: prune(file, edits.toString()) }]
}

const readersIn = (project: Project): string[] =>
  project.sourceFiles.filter((path) => project.importsOf(path).some(({ specifier }) => specifier === 'next/config'))

function extractSetting(project: Project): FileChange[] {
  const [setting, ...others] = settingsOf(project, NAME)
  const [value, ...alternatives] = setting?.candidates ?? []
  // `getConfig()` is untyped, so typed code may read keys that the setting does not have.
  const path = `${project.sourceRoot}lib/runtime-config.js`
  if (!value || others.length + alternatives.length > 0 || !isConstant(value)) return []
  const config = project.isSourceFile(setting!.file.path) ? withoutSetting(setting!) : undefined
  if (config === undefined || project.isTypeScript || project.has(path) || project.isOffLimits(path)) return []

  const changes: FileChange[] = [{ path, text: `export const ${NAME} = ${value.file.textOf(value.node)}\n` }]
  for (const reader of readersIn(project)) {
    const file = project.source(reader)
    const text = file && importSetting(project, file, path)
    // An `import` has no place in CommonJS.
    if (text === undefined || (file!.program.sourceType === 'script' && text !== file!.text)) return []
    changes.push({ path: reader, text })
  }
  return [...changes, { path: setting!.file.path, text: config }]
}

/** `next/config` gives nothing under `app/`. A `publicRuntimeConfig` of constants becomes a module that both routers import. */
export const extractRuntimeConfig: Pass = (stage) => {
  const readers = readersIn(stage.project)
  const reached = readers.length > 0 ? reachedByMoves(stage) : new Set<string>()
  const tidied = readers
    .flatMap((path) => (reached.has(path) && stage.project.source(path)) || [])
    .flatMap(withoutIdleReads)
  const project = stage.project.with(tidied)
  const extracted = readersIn(project).some((path) => reached.has(path)) ? extractSetting(project) : []
  return { changes: [...tidied.filter(({ path }) => !extracted.some((change) => change.path === path)), ...extracted] }
}
