// Storybook's Next.js framework gives a story one router. `appDirectory` picks the App Router, and `navigation` its URL.
import type * as t from '@babel/types'
import { dataOf } from '../../lib/analysis/constants.js'
import { valueAt } from '../../lib/analysis/value.js'
import type { Finding } from '../../lib/findings/catalogue.js'
import type { FileResult } from '../../lib/run/each-file.js'
import { Edits } from '../../lib/source/edits.js'
import { originOf } from '../../lib/source/imported.js'
import { findExport } from '../../lib/source/module-exports.js'
import { lineOf, type SourceFile } from '../../lib/source/source-file.js'
import { quoted } from '../../lib/source/style.js'
import { closest, keyName, parentOf, propertyValue } from '../../lib/source/tree.js'
import { addProperties } from '../shared/edits/properties.js'
import { valuesOf } from '../shared/next/app-values.js'
import { importsModule, type Conversions } from './conversions.js'

const isObject = (node: t.Node | undefined): node is t.ObjectExpression => node?.type === 'ObjectExpression'
const isText = (value: unknown): value is string => typeof value === 'string'

/** The properties of `navigation` for the URL of a fake router. Undefined if that URL is computed. */
function navigationFor(
  { project }: Conversions,
  file: SourceFile,
  router: t.Node,
  readsParams: boolean,
): string[] | undefined {
  const object = file.resolve(router)
  if (!isObject(object) || object.properties.some((property) => keyName(property) === undefined)) return undefined
  const fake = dataOf(valuesOf(project), valueAt(file, object)) as Record<string, unknown>
  const { pathname = fake.route ?? '/', asPath = '/', query = {} } = fake
  const entries = typeof query === 'object' && query ? Object.entries(query) : undefined
  if (
    !isText(pathname) ||
    !isText(asPath) ||
    !entries?.every(([, value]) => isText(value) || typeof value === 'number')
  )
    return undefined

  const text = (value: unknown): string => quoted(String(value), file.style)
  const params = pathname === '/' ? entries : entries.filter(([key]) => pathname.includes(`[${key}]`))
  const search = pathname === '/' ? entries : entries.filter((entry) => !params.includes(entry))
  const filled = params.reduce(
    (path, [key, value]) => path.replace(`[${key}]`, encodeURIComponent(String(value))),
    pathname,
  )
  const path = filled === '/' || filled.includes('[') ? asPath.split(/[?#]/)[0]! : filled
  const pairs = search.map(([key, value]) => `${/^[a-z_]\w*$/i.test(key) ? key : text(key)}: ${text(value)}`)
  const segments = params.map(([key, value]) => `[${text(key)}, ${text(encodeURIComponent(String(value)))}]`)
  return [
    ...(path === '/' ? [] : [`pathname: ${text(path)}`]),
    ...(pairs.length > 0 ? [`query: { ${pairs.join(', ')} }`] : []),
    ...(readsParams && segments.length > 0 ? [`segments: [${segments.join(', ')}]`] : []),
  ]
}

/** Adds to `parameters.nextjs` of a story or a file's default export. False if those are not written out. */
function addParameters(edits: Edits, owner: t.ObjectExpression, properties: string[]): boolean {
  let object = owner
  for (const [position, key] of ['parameters', 'nextjs'].entries()) {
    const value = propertyValue(object, key)
    if (!value) {
      const inner = `{ ${properties.join(', ')} }`
      addProperties(edits, object, [`${key}: ${position === 0 ? `{ nextjs: ${inner} }` : inner}`])
      return true
    }
    const resolved = edits.file.resolve(value)
    if (!isObject(resolved)) return false
    object = resolved
  }
  const missing = properties.filter((property) => !propertyValue(object, property.split(':', 1)[0]!))
  if (missing.length > 0) addProperties(edits, object, missing)
  return true
}

/** `code` is what the stories run. The preview has settings for all stories, and keeps those for the Pages Router. */
export function convertStories(
  conversions: Conversions,
  file: SourceFile,
  code: string[],
  isPreview: boolean,
): FileResult {
  const { project } = conversions
  const findings: Finding[] = []
  const report = (node: t.Node, message: string): void =>
    void findings.push({ code: 'story-router', file: file.path, line: lineOf(node), message })
  const staying = isPreview ? undefined : code.find((path) => importsModule(project, path, 'next/router'))
  if (staying) {
    report(
      file.program,
      `It runs converted code and also ${staying}, which still needs the Pages Router. Convert that file too.`,
    )
    return { findings }
  }
  const edits = new Edits(file)
  const readsParams = [...project.reachedFrom(code)].some((path) =>
    project
      .importsOf(path)
      .some(({ specifier, names }) => specifier === 'next/navigation' && names.includes('useParams')),
  )
  const COMPUTED = 'The URL of this router is computed.'

  for (const property of file.nodes('ObjectProperty')) {
    const nextjs = parentOf(property) as t.ObjectExpression
    if (
      keyName(property) !== 'router' ||
      keyName(parentOf(nextjs)!) !== 'nextjs' ||
      propertyValue(nextjs, 'navigation')
    )
      continue
    const url = navigationFor(conversions, file, property.value, readsParams)
    const object = file.resolve(property.value)
    const actions = isObject(object)
      ? object.properties.filter((item) => /^(push|replace|back|forward|prefetch)$/.test(keyName(item) ?? ''))
      : []
    const navigation = url && `navigation: { ${[...url, ...actions.map((action) => file.textOf(action))].join(', ')} }`
    if (navigation) edits.replace(property, ...(isPreview ? [property, ', '] : []), navigation)
    else report(property, COMPUTED)
  }

  const main = findExport(file, 'default')?.value
  const meta = main && file.resolve(main)
  const added = new Map<t.ObjectExpression, string[]>(
    isObject(meta) && !isPreview ? [[meta, ['appDirectory: true']]] : [],
  )
  for (const { name, attributes } of file.nodes('JSXOpeningElement')) {
    const isProvider =
      name.type === 'JSXMemberExpression' && /\/router-context/.test(originOf(file, name.object)?.source ?? '')
    const value = attributes.find((item) => item.type === 'JSXAttribute' && item.name.name === 'value') as
      | t.JSXAttribute
      | undefined
    if (!isProvider || value?.value?.type !== 'JSXExpressionContainer') continue
    const owner = closest(
      name,
      (node): node is t.ObjectExpression =>
        isObject(node) && ['decorators', 'render'].some((key) => propertyValue(node, key)),
    )
    const url = navigationFor(conversions, file, value.value.expression, readsParams)
    if (!owner || !url) report(name, owner ? COMPUTED : 'It provides the context of the Pages Router.')
    else if (url.length > 0) added.set(owner, [...(added.get(owner) ?? []), `navigation: { ${url.join(', ')} }`])
  }
  for (const [owner, properties] of added)
    if (!addParameters(edits, owner, properties)) report(owner, 'Its parameters are computed.')
  if (!isPreview && !isObject(meta)) report(main ?? file.program, 'Its default export is computed.')
  return { text: edits.toString(), findings }
}
