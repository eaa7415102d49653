// Adds a rule for one route to the `headers` of `next.config`.
import type * as t from '@babel/types'
import type { FileChange, Project, Route } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { rewriteList } from '../../../lib/source/statements.js'
import { quoted, type Style } from '../../../lib/source/style.js'
import { isFunction, keyName, returnedValues, unwrap } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { configRulesOf, hasUnreadRules } from '../../shared/next/config-rules.js'
import { answersOf } from '../../shared/next/middleware-answers.js'
import { settingsObjectOf } from '../../shared/next/settings-object.js'
import { mayLeadTo, targetsOf } from '../../shared/next/url-targets.js'

/** '/books/:id' for '/books/[id]'. Undefined if a segment has a character that means something in a `source`. */
function sourceOf({ pattern }: Route): string | undefined {
  const source = pattern
    .replace(/\[\[\.\.\.(\w+)\]\]/, ':$1*')
    .replace(/\[\.\.\.(\w+)\]/, ':$1+')
    .replace(/\[(\w+)\]/g, ':$1')
  return /^(\/([\w.~-]*|:\w+[*+]?))+$/.test(source) ? source : undefined
}

export interface Header {
  name: string
  value: string
  /** Those that were above the code which set it. */
  comments: string[]
}

/** Whether `other` answers some URLs that match the route's pattern too: `/books/new` beside `/books/[id]`. */
function takesUrlsFrom(other: string, route: Route): boolean {
  const rank = (segment = ''): number => Number(segment.startsWith('[')) + Number(segment.includes('[...'))
  const [theirs, ours] = [other.split('/'), route.pattern.split('/')]
  const position = ours.findIndex((segment, index) => rank(segment) !== rank(theirs[index]))
  const start = other.replace(/\[+\.\.\.\w+\]+/, ':rest*').replace(/\[[^\]]*\]/g, ':param')
  return position > 0 && rank(theirs[position]) < rank(ours[position]) && mayLeadTo({ start, isWhole: true }, route)
}

/** A rule goes by the URL that was asked for, so it must be one that only this route answers, and its only one. */
function ownsItsUrls(project: Project, route: Route): boolean {
  const values = valuesOf(project)
  const others = [
    ...project.routes.filter(({ kind }) => kind !== 'error').map(({ pattern }) => pattern),
    ...project.files.filter((path) => path.startsWith('public/')).map((path) => path.slice('public'.length)),
    ...['/favicon.ico', '/_next/image', '/_next/static/[...file]'],
  ]
  const rules = configRulesOf(project).filter(({ isRedirect }) => !isRedirect)
  const destinations = [
    ...rules.map(({ destination }) => destination),
    ...answersOf(project, 'rewrite').flatMap(({ paths }) => paths),
  ]
  const targets = [...destinations.flatMap((url) => targetsOf(values, url)), ...rules.flatMap(({ sources }) => sources)]
  return (
    !others.some((other) => takesUrlsFrom(other, route)) &&
    !hasUnreadRules(project, 'rewrites') &&
    !targets.some((target) => mayLeadTo(target, route))
  )
}

function ruleText(source: string, headers: Header[], style: Style, indent: string): string {
  const inner = indent + style.indent
  const items = headers.flatMap(({ name, value, comments }) => [
    ...comments,
    `{ key: ${quoted(name, style)}, value: ${quoted(value, style)} },`,
  ])
  const list = `[\n${items.map((item) => `${inner}${style.indent}${item}\n`).join('')}${inner}]`
  return `{\n${inner}source: ${quoted(source, style)},\n${inner}headers: ${list},\n${indent}}`
}

function settingText(source: string, headers: Header[], style: Style, indent: string): string {
  const inner = indent + style.indent
  return `headers: async () => [\n${inner}${ruleText(source, headers, style, inner)},\n${indent}]`
}

/** The one list that the setting returns, where it is written out. */
function listOf(file: SourceFile, setting: t.Node): t.ArrayExpression | undefined {
  const fn = setting.type === 'ObjectProperty' ? file.resolve(setting.value) : setting
  const [result, ...others] = isFunction(fn) ? returnedValues(fn).map(unwrap) : []
  const isPromised = result?.type === 'CallExpression' && keyName(result.callee) === 'resolve'
  const list = isPromised ? result.arguments[0] : result
  return others.length === 0 && list?.type === 'ArrayExpression' ? list : undefined
}

/** Undefined if no rule would do for the route, or if the config has no place for one. */
export function withHeaderRule(project: Project, route: Route, headers: Header[]): FileChange | undefined {
  const source = sourceOf(route)
  if (source === undefined || !ownsItsUrls(project, route)) return undefined
  if (!project.config.file) {
    const { style } = project
    const config = `{\n${style.indent}${settingText(source, headers, style, style.indent)},\n}`
    const text = `const nextConfig = ${config}${style.semicolon}\n\nexport default nextConfig${style.semicolon}\n`
    return { path: 'next.config.mjs', text }
  }
  const file = project.source(project.config.file)
  const object = file && settingsObjectOf(project, file)
  if (!object) return undefined
  const setting = object.properties.find((property) => keyName(property) === 'headers')
  const list = setting && listOf(file, setting)
  if (project.config.settings.has('headers') && !list) return undefined
  const edits = new Edits(file)
  const holder = list ?? object
  const items = list ? list.elements.filter((item) => item !== null) : object.properties
  const last = items.at(-1)
  const indent = file.indentOf(holder) + file.style.indent
  const text = (list ? ruleText : settingText)(source, headers, file.style, indent)
  // Of two rules for one header the later wins, as `res.setHeader` did.
  if (last) rewriteList(edits, items, new Map([[last, [[last], text]]]))
  else edits.insert(holder.start! + 1, `\n${indent}${text},\n${file.indentOf(holder)}`)
  return { path: file.path, text: edits.toString() }
}
