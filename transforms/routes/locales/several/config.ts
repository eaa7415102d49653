// `i18n` stays in `next.config` as it is written, and a wrapper around the export turns it into rules when the config
// runs. So no shape of config needs an edit of its own, and the list of locales stays in one place.
import type * as t from '@babel/types'
import { isModuleExports } from '../../../../lib/analysis/exports.js'
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { LOCALE_ROUTES } from '../../../../lib/project/paths.js'
import { Edits } from '../../../../lib/source/edits.js'
import { ImportEdits } from '../../../../lib/source/import-edits.js'
import { requiredSource } from '../../../../lib/source/imported.js'
import { rootOf } from '../../../../lib/source/outline.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { quoted } from '../../../../lib/source/style.js'
import { moduleStatementOf, parentOf } from '../../../../lib/source/tree.js'
import { withoutTypes } from '../../../shared/helpers/code.js'
import { readTemplate } from '../../../shared/helpers/templates.js'
import { Obstacle } from '../../../shared/next/obstacle.js'

const NAME = 'withLocales'

/** Node loads it beside the config, so it is in the same language and the same kind of module. */
function routesFile(config: SourceFile, isModule: boolean): FileChange {
  const path = config.path.replace('next.config', LOCALE_ROUTES)
  const template = readTemplate(`config/${LOCALE_ROUTES}.ts`)
  if (config.isTypeScript) return { path, text: template, format: true }
  const text = withoutTypes(template).trimStart()
  const asCommonJs = `${text.replace(`export function ${NAME}`, `function ${NAME}`)}\nmodule.exports = { ${NAME} }\n`
  return { path, text: isModule ? text : asCommonJs, format: true }
}

function wrapCommonJs(edits: Edits, specifier: string): void {
  const { file } = edits
  const { semicolon } = file.style
  const last = file.nodes('AssignmentExpression').findLast(({ left }) => file.isGlobal(rootOf(left), 'module'))
  const isPlain = !!last && isModuleExports(file, last.left) && parentOf(last) === moduleStatementOf(last)
  if (isPlain) edits.wrap(last.right, `${NAME}(`, ')')
  else edits.insert(file.program.body.at(-1)!.end!, `\n\nmodule.exports = ${NAME}(module.exports)${semicolon}`)

  const requires = (statement: t.Statement): boolean =>
    statement.type === 'VariableDeclaration' &&
    statement.declarations.some(({ init }) => init && requiredSource(file, init) !== undefined)
  const previous = file.program.body.find(requires)
  const line = `const { ${NAME} } = require(${quoted(specifier, file.style)})${semicolon}`
  const [first] = file.program.body
  // Above the comments too, which may give the first statement its type.
  if (previous) edits.insert(previous.end!, `\n${line}`)
  else
    edits.insert(
      file.comments.find(({ type, start }) => type === 'CommentBlock' && start! < first!.start!)?.start ??
        first!.start!,
      `${line}\n\n`,
    )
}

export function wrapConfig(project: Project): FileChange[] {
  const file = project.source(project.config.file!)
  const refusal = (message: string): Obstacle => new Obstacle('i18n', { file: project.config.file!, line: 1 }, message)
  if (!file) throw refusal('The config cannot be read.')
  const [importer] = project.importersOf(file.path)
  if (importer)
    throw refusal(
      `${importer} imports the config, which would become a function with no \`i18n\`. Move what they share into a module.`,
    )
  const [exported] = file.nodes('ExportDefaultDeclaration')
  const helper = routesFile(file, !!exported)
  if (project.has(helper.path) || project.isOffLimits(helper.path) || file.isNameTaken(NAME))
    throw refusal(`${helper.path}, or the name \`${NAME}\`, is taken.`)

  const edits = new Edits(file)
  const specifier = `./${file.isTypeScript || (!exported && helper.path.endsWith('.js')) ? LOCALE_ROUTES : helper.path}`
  if (exported) {
    const imports = new ImportEdits(edits)
    edits.wrap(exported.declaration, `${imports.add(specifier, NAME, { isPackage: false })}(`, ')')
    imports.apply()
  } else if (file.program.sourceType === 'script') wrapCommonJs(edits, specifier)
  else throw refusal('The config has no `export default` to wrap.')
  return [helper, { path: file.path, text: edits.toString() }]
}
