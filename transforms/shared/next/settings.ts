import { constantsOf, textsOf } from '../../../lib/analysis/constants.js'
import type { Value } from '../../../lib/analysis/value.js'
import type { Place, Project } from '../../../lib/project/model.js'
import { placeAt, placeOf } from '../../../lib/project/place.js'
import { valuesOf } from './app-values.js'
import { findSetting, scriptOrJsonAt, settingsIn, settingsOf } from './config.js'
import { writtenStringsIn } from '../../../lib/analysis/written.js'

const candidatesOf = (project: Project, key: string): Value[] =>
  settingsOf(project, key).flatMap(({ candidates }) => candidates)

/** Whether some build is a static export, as with `output: isCi ? 'export' : undefined`. */
export function mayExport(project: Project): boolean {
  const { output, unreadable } = project.config
  const isComputed = unreadable.some(({ setting }) => setting === 'output')
  const mayBeExport = (value: Value): boolean => constantsOf(valuesOf(project), value).includes('export')
  return output === 'export' || (isComputed && candidatesOf(project, 'output').some(mayBeExport))
}

/** Whether `transpilePackages` may list the package. */
export function isTranspiled(project: Project, name: string): boolean {
  const values = valuesOf(project)
  return values.items(candidatesOf(project, 'transpilePackages')).some((item) => textsOf(values, item).includes(name))
}

/** With `typedRoutes`, next/navigation takes only the URLs that TypeScript can match. next/router took any string. */
export const hasTypedRoutes = (project: Project): boolean =>
  project.isTypeScript && findSetting(project, 'typedRoutes') !== undefined

const BABEL_CONFIG = /^(\.babelrc|babel\.config)(\.(json|[cm]?js))?$/

/** Where Babel's config gives all JSX to a library. With the classic runtime, a file cannot opt out. */
export function findBabelJsx(project: Project): { place: Place; isClassic: boolean } | undefined {
  const path = project.files.find((candidate) => BABEL_CONFIG.test(candidate))
  const file = path === undefined ? undefined : scriptOrJsonAt(project, path)
  if (!file) return undefined
  const preset = writtenStringsIn(file).find(({ written }) => written.endsWith('babel-preset-css-prop'))
  if (preset) return { place: placeOf(file, preset.node), isClassic: true }
  const values = valuesOf(project)
  const source = settingsIn(values, file, 'importSource').find(({ candidates }) =>
    candidates.some((value) => textsOf(values, value).some((name) => name !== 'react')),
  )
  return source && { place: placeAt(source), isClassic: false }
}
