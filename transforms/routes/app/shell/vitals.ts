import type * as t from '@babel/types'
import type { Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { findExport, isClass } from '../../../../lib/source/module-exports.js'
import { freeName } from '../../../../lib/source/names.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { quoted } from '../../../../lib/source/style.js'
import { isFunction, keyName, memberOn } from '../../../../lib/source/tree.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'

/** Whether the function reads only what the hook's metrics have too. */
function readsCommonFields(file: SourceFile, value: t.Node): boolean {
  const fn = file.resolve(value)
  const [param] = isFunction(fn) ? fn.params : []
  const isCommon = (node: t.Node | undefined): boolean => /^(id|name|value)$/.test((node && keyName(node)) ?? '')
  if (param?.type === 'ObjectPattern') return param.properties.every(isCommon)
  return param?.type === 'Identifier' && !!file.bindingOf(param)?.references.every((read) => isCommon(memberOn(read)))
}

/** `reportWebVitals` is given to the hook that does its job under `app/`. Returns those statements. */
export function reportVitals({ file, imports }: Rewrite): string[] {
  const found = findExport(file, 'reportWebVitals')
  if (!found) return []
  const local = file.textOf(found.value)
  const name = found.source ? imports.add(found.source, local, { local: 'reportWebVitals', isPackage: false }) : local
  const hook = imports.add('next/web-vitals', 'useReportWebVitals')
  if (!found.source && readsCommonFields(file, found.value)) return [`${hook}(${name});`]
  const fields = `...metric, label: ${quoted('web-vital', file.style)}, startTime: metric.entries[0]?.startTime`
  return [`${hook}(${imports.add('react', 'useCallback')}((metric) => ${name}({ ${fields} }), []));`]
}

/** A class can call no hook, so the text gets a function around it that starts with these statements. */
export function callAroundClass(project: Project, app: SourceFile, text: string, statements: string[]): string {
  if (statements.length === 0) return text
  const file = new SourceFile(app.path, text)
  const rewrite = new Rewrite(project, file)
  const { statement, value } = findExport(file, 'default')!
  if (statement.type !== 'ExportDefaultDeclaration') {
    const place = placeOf(app, findExport(app, 'default')!.statement)
    throw new Obstacle('app-shape', place, '`_app` is a class that is not exported with `export default`.')
  }
  const free = (name: string): string => freeName([name], (candidate) => file.isNameTaken(candidate))
  const own = value.type === 'Identifier' ? value.name : isClass(value) ? value.id?.name : undefined
  const inner = own ?? free('InnerProviders')
  if (value.type === 'Identifier') rewrite.edits.remove(statement)
  else rewrite.edits.replace({ start: statement.start, end: value.start }, own ? '' : `const ${inner} = `)
  const type = file.isTypeScript
    ? `: ${rewrite.imports.add('react', 'ComponentProps', { isType: true })}<typeof ${inner}>`
    : ''
  const body = [...statements, `return <${inner} {...props} />;`].join('\n')
  return `${rewrite.finish()}\nexport default function ${free('Providers')}(props${type}) {\n${body}\n}\n`
}
