import type { Place, Project } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { keyName } from '../../../lib/source/tree.js'

/** Where `next.config` may turn a setting on, at the top or under `experimental`, and the code of its value. */
export function findSetting(project: Project, name: string): { place: Place; code: string } | undefined {
  const { settings } = project.config
  const top = settings.get(name)
  const file = project.source((top ?? settings.get('experimental'))?.file ?? '')
  const mentions = [...(file?.nodes('ObjectProperty') ?? []), ...(file?.nodes('ObjectMethod') ?? [])].filter(
    (property) => keyName(property) === name,
  )
  if (!file || mentions.length === 0) return top && { place: top, code: '' }
  return mentions
    .map((node) => ({ place: placeOf(file, node), code: 'value' in node ? file.textOf(file.resolve(node.value)) : '' }))
    .find(({ code }) => code !== 'false' && code !== 'undefined')
}

/** Whether some build is a static export, as with `output: isCi ? 'export' : undefined`. */
export function mayExport(project: Project): boolean {
  const { output, unreadable } = project.config
  const isComputed = unreadable.some(({ setting }) => setting === 'output')
  return output === 'export' || (isComputed && /['"`]export['"`]/.test(project.text(project.config.file ?? '') ?? ''))
}

/** With `typedRoutes`, next/navigation takes only the URLs that TypeScript can match. next/router took any string. */
export const hasTypedRoutes = (project: Project): boolean =>
  project.isTypeScript && findSetting(project, 'typedRoutes') !== undefined

const BABEL_CONFIG = /^(\.babelrc|babel\.config)(\.(json|[cm]?js))?$/
const OTHER_JSX = /\bimportSource['"]?\s*:\s*['"](?!react['"])|babel-preset-css-prop/

/** Where Babel's config gives all JSX to a library. With the classic runtime, a file cannot opt out. */
export function findBabelJsx(project: Project): { place: Place; isClassic: boolean } | undefined {
  const file = project.files.find((path) => BABEL_CONFIG.test(path))
  const text = (file && project.text(file)) ?? ''
  const found = OTHER_JSX.exec(text)
  if (!file || !found) return undefined
  const line = text.slice(0, found.index).split('\n').length
  return { place: { file, line }, isClassic: text.includes('babel-preset-css-prop') }
}
