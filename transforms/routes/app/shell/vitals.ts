import type * as t from '@babel/types'
import { findExport } from '../../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { quoted } from '../../../../lib/source/style.js'
import { isFunction, keyName, memberOn } from '../../../../lib/source/tree.js'
import type { Rewrite } from '../../../shared/helpers/rewrite.js'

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
  // Next.js types the metric `any`, which a type-checked linter refuses as an argument.
  const report = file.isTypeScript
    ? `(metric: { entries: PerformanceEntry[] }) => ${name}({ ${fields} } as never)`
    : `(metric) => ${name}({ ${fields} })`
  return [`${hook}(${imports.add('react', 'useCallback')}(${report}, []));`]
}
