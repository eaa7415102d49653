import type { FileChange, Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { isImported } from '../../../../lib/source/imported.js'
import { findExport } from '../../../../lib/source/module-exports.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { annotationOf, contains, findAll, isMember, moduleStatementOf, parentOf } from '../../../../lib/source/tree.js'
import { prune } from '../../../shared/edits/prune.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import { refuseAppData } from '../model/app-context.js'
import type { AppData } from '../model/initial-props.js'
import type { AppModel } from '../model/model.js'
import { pageCallsIn } from '../model/page-results.js'
import { freeModulePath, moduleText, serverFault, statementsNeeded } from './server-module.js'

const NAME = 'getInitialProps'

export const LOADER_NAME = 'initial-props'

/** `_app` with the function exported at its end. next/app cannot be loaded there, and pages now load their own props. */
function withExport(project: Project, { file }: AppModel, { fn }: AppData): SourceFile {
  const rewrite = new Rewrite(project, file)
  const { edits, imports } = rewrite
  for (const call of pageCallsIn(fn)) {
    if (!isMember(call.callee) || !isImported(file, call.callee.object, 'next/app', 'default')) continue
    edits.replace(parentOf(call)!.type === 'AwaitExpression' ? parentOf(call)! : call, '{ pageProps: {} }')
  }
  const params = fn.params.map((param) => {
    const isUntyped = file.isTypeScript && !annotationOf(param)
    return file.textOf(param) + (isUntyped ? `: ${imports.add('next/app', 'AppContext', { isType: true })}` : '')
  })
  const body = edits.textOf(fn.body)
  const block = fn.body.type === 'BlockStatement' ? body : `{\nreturn ${body};\n}`
  const returns = fn.returnType ? file.textOf(fn.returnType) : ''
  const declaration = `export ${fn.async ? 'async ' : ''}function ${NAME}(${params.join(', ')})${returns} ${block}`
  // The old definition may have that name, and may be all that uses the context.
  const old =
    fn.type === 'FunctionDeclaration' || parentOf(fn)!.type === 'VariableDeclarator' ? moduleStatementOf(fn) : undefined
  if (old) edits.remove(old)
  return new SourceFile(file.path, `${rewrite.finish()}\n${declaration}\n`)
}

/** The module that the root layout imports `_app.getInitialProps` from. */
export function appDataFile(project: Project, app: AppModel, data: AppData, root: string): FileChange {
  const place = placeOf(app.file, data.fn)
  if (findAll(data.fn, 'JSXElement').length > 0) refuseAppData(place, 'renders JSX')
  const file = withExport(project, app, data)
  const statements = statementsNeeded(file, [findExport(file, NAME)!.statement])
  const component = file.resolve(findExport(file, 'default')!.value)
  if (statements.some((statement) => contains(statement, component) || findAll(statement, 'JSXElement').length > 0))
    refuseAppData(place, 'uses a component')
  const changing = statements.find(
    (statement) => statement.type === 'VariableDeclaration' && statement.kind !== 'const',
  )
  if (changing) refuseAppData(place, 'uses a variable of its module, which the shell would no longer share')

  const path = freeModulePath(project, file, `${root}/${LOADER_NAME}`)
  const text = withoutUnusedContext(app, path, prune(app.file, moduleText(project, file, path, statements), path))
  const fault = serverFault(project, path, text)
  if (fault) refuseAppData(place, `needs code that ${fault.reason}, which a Server Component cannot load`)
  return { path, text, format: true }
}

/** Drops the function's parameter if only `App.getInitialProps(context)`, which is gone now, used it. */
function withoutUnusedContext({ file: original }: AppModel, path: string, text: string): string {
  const file = new SourceFile(path, text)
  const fn = findExport(file, NAME)!.value
  const param = fn.type === 'FunctionDeclaration' ? fn.params[0] : undefined
  if (!param || file.bindingOf(param)?.references.length !== 0) return text
  return prune(original, text.slice(0, param.start!) + text.slice(param.end!), path)
}
