// next-sitemap lists every fixed route of `pages/`, but of `app/` only those that are prerendered.
import type * as t from '@babel/types'
import { dataOf } from '../../../lib/analysis/constants.js'
import { isWrittenOut, present, type Value } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import type { RouteOutcome, StepResult } from '../../../lib/run/step.js'
import { Edits } from '../../../lib/source/edits.js'
import { rewriteList, type Code } from '../../../lib/source/statements.js'
import { quoted } from '../../../lib/source/style.js'
import { isFunction } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'

const CONFIG = /^next-sitemap(\.config)?\.[cm]?[jt]s$/

const NOTHING: StepResult = { changes: [], findings: [] }

/** In `exclude`, `*` stands for anything, slashes too. Undefined if the list is computed, or has an exception. */
function withoutExcluded(project: Project, config: Value, urls: string[]): string[] | undefined {
  const values = valuesOf(project)
  const lists = present(values.member(config, 'exclude')).map((list) => dataOf(values, list))
  const patterns = lists.flat()
  if (lists.length > 1 || !patterns.every((item) => typeof item === 'string' && !item.startsWith('!'))) return undefined
  const escaped = (patterns as string[]).map((pattern) => pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*'))
  return urls.filter((url) => !escaped.some((pattern) => new RegExp(`^${pattern}$`, 'i').test(url)))
}

/** The list in `(config) => Promise.all(['/a'].map(…))`, as an earlier run wrote it. */
function listIn({ file, node }: Value): t.ArrayExpression | undefined {
  const body = isFunction(node) ? node.body : undefined
  const isAll =
    body?.type === 'CallExpression' &&
    body.callee.type === 'MemberExpression' &&
    file.isGlobal(body.callee.object, 'Promise')
  const mapping = isAll ? body.arguments[0] : undefined
  const list =
    mapping?.type === 'CallExpression' && mapping.callee.type === 'MemberExpression' ? mapping.callee.object : undefined
  return list?.type === 'ArrayExpression' && list.elements.every((item) => item?.type === 'StringLiteral')
    ? list
    : undefined
}

function addPaths(project: Project, config: Value, urls: string[]): string | undefined {
  const { file, node } = config
  const edits = new Edits(file)
  const items = urls.map((url) => quoted(url, file.style))
  const [own] = present(valuesOf(project).member(config, 'additionalPaths'))
  const siblings = own
    ? own.file === file
      ? listIn(own)?.elements
      : undefined
    : (node as t.ObjectExpression).properties
  const last = siblings?.at(-1)
  if (!last) return undefined
  const property = `// next-sitemap does not find the pages of app/ that are rendered for each request.
additionalPaths: (config) => Promise.all([${items.join(', ')}].map((path) => config.transform(config, path)))`
  if (own) rewriteList(edits, siblings as t.Node[], new Map([[last, [[last], ...items] as Code[]]]))
  else edits.insert(last.end!, `,\n${property}`)
  return edits.toString()
}

export function keepSitemapUrls(project: Project, routes: readonly RouteOutcome[]): StepResult {
  const moved = routes.filter(
    ({ status, rendering, route }) => status === 'moved' && rendering === 'dynamic' && !/\[|^\/api(\/|$)/.test(route),
  )
  const path = project.dependencies.has('next-sitemap') ? project.files.find((file) => CONFIG.test(file)) : undefined
  if (!path || moved.length === 0) return NOTHING
  const all = moved.map(({ route }) => route)
  const [config, ...others] = valuesOf(project).ofExport(path, 'default')
  const isPlain =
    config?.file.path === path && others.length === 0 && isWrittenOut(config) && config.node.type === 'ObjectExpression'
  const urls = isPlain ? withoutExcluded(project, config, all) : undefined
  if (urls?.length === 0) return NOTHING
  const text = urls && addPaths(project, config!, urls)
  if (text) return { changes: [{ path, text, format: true }], findings: [] }
  const message = `It no longer finds ${(urls ?? all).join(', ')}.`
  return {
    changes: [],
    findings: [{ code: 'sitemap-loses-routes', file: path, line: 1, message, routes: urls ?? all }],
  }
}
