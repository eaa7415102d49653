import type * as t from '@babel/types'
import { valueAt } from '../../../lib/analysis/value.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { removeStatement, rewriteList } from '../../../lib/source/statements.js'
import { callOf, declaratorOf, keyName, memberOn, parentOf } from '../../../lib/source/tree.js'
import { pruneWithSetup } from '../../shared/edits/prune.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'
import { reachedByMoves, type Pass } from '../pass.js'

const NAME = 'publicRuntimeConfig'

/** The setting, if the build would give it the value that it had at run time: it reads no variable but `NODE_ENV`. */
function constantSetting(config: SourceFile): t.ObjectProperty | undefined {
  const [setting, ...others] = config.nodes('ObjectProperty').filter((property) => keyName(property) === NAME)
  if (setting?.value.type !== 'ObjectExpression' || others.length > 0) return undefined
  const isMode = (reference: t.Node): boolean => {
    const variable = memberOn(memberOn(reference) ?? reference)
    return (
      !!variable && FILE_VALUES.of(valueAt(config, variable)).every(({ global }) => global === 'process.env.NODE_ENV')
    )
  }
  return config.referencesIn(setting.value).every(isMode) ? setting : undefined
}

/** The file with the setting imported from `path`. Undefined if it may reach the setting in another way. */
function importSetting(project: Project, file: SourceFile, path: string): string | undefined {
  const rewrite = new Rewrite(project, file)
  const calls = file
    .referencesIn()
    .filter((name) => isImported(file, name, 'next/config', 'default'))
    .map(callOf)
  for (const call of calls) {
    const [member, declarator] = call ? [memberOn(call), declaratorOf(call)] : []
    const items = declarator?.id.type === 'ObjectPattern' ? declarator.id.properties : []
    const keys = member ? [keyName(member)] : items.map(keyName)
    if (keys.length > 0 && keys.every((key) => key === 'serverRuntimeConfig')) continue
    if (keys.length !== 1 || keys[0] !== NAME) return undefined
    const statement = declarator && (parentOf(declarator) as t.VariableDeclaration)
    const local = items[0]?.type === 'ObjectProperty' ? file.bindingOf(items[0].value) : undefined
    const isAlias =
      local?.name === NAME && statement?.declarations.length === 1 && !parentOf(statement)!.type.startsWith('Export')
    if (isAlias) rewrite.imports.release(local)
    const name = rewrite.imports.add(project.specifierFor(file.path, path), NAME, { isPackage: false })
    if (isAlias && name === NAME) removeStatement(rewrite.edits, statement)
    else rewrite.edits.replace(member ?? call!, member ? name : `{ ${name === NAME ? NAME : `${NAME}: ${name}`} }`)
  }
  return pruneWithSetup(file, rewrite.finish())
}

/** `next/config` gives nothing under `app/`. A `publicRuntimeConfig` of constants becomes a module that both routers import. */
export const extractRuntimeConfig: Pass = (stage) => {
  const { project } = stage
  const readers = project.sourceFiles.filter((path) =>
    project.importsOf(path).some(({ specifier }) => specifier === 'next/config'),
  )
  const reached = readers.length > 0 ? reachedByMoves(stage) : new Set<string>()
  const config = readers.some((path) => reached.has(path)) ? project.source(project.config.file ?? '') : undefined
  const setting = config && constantSetting(config)
  // `getConfig()` is untyped, so typed code may read keys that the setting does not have.
  const path = `${project.sourceRoot}lib/runtime-config.js`
  if (!config || !setting || project.isTypeScript || project.has(path) || project.isOffLimits(path)) return {}

  const changes: FileChange[] = [{ path, text: `export const ${NAME} = ${config.textOf(setting.value)}\n` }]
  for (const reader of readers) {
    const file = project.source(reader)
    const text = file && importSetting(project, file, path)
    // An `import` has no place in CommonJS.
    if (text === undefined || (file!.program.sourceType === 'script' && text !== file!.text)) return {}
    changes.push({ path: reader, text })
  }
  const edits = new Edits(config)
  rewriteList(edits, (parentOf(setting) as t.ObjectExpression).properties, new Map([[setting, []]]))
  return { changes: [...changes, { path: config.path, text: edits.toString() }] }
}
