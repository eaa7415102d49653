// Takes `i18n` out of `next.config`. The URLs with the locale redirect: a rewrite would pass middleware's matcher by.
import type * as t from '@babel/types'
import type { Located } from '../../../../lib/analysis/modules.js'
import { isWrittenOut, type Value } from '../../../../lib/analysis/value.js'
import type { Values } from '../../../../lib/analysis/values.js'
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { Edits, type Part } from '../../../../lib/source/edits.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { replaceStatement, rewriteList, wholeLines } from '../../../../lib/source/statements.js'
import { quoted } from '../../../../lib/source/style.js'
import { closest, isFunction, parentOf, returnedValues, unwrap } from '../../../../lib/source/tree.js'
import { pruneWithSetup, withComments } from '../../../shared/edits/prune.js'
import { currentSetting, prefixedPathsOf } from '../../../shared/next/i18n.js'
import { Obstacle } from '../../../shared/next/obstacle.js'

const MAY_NAME_I18N = /\bi18n\b/

const refusal = ({ file, node }: Located, message: string): Obstacle =>
  new Obstacle('locale-in-use', placeOf(file, node), message)

/** The two redirects as items of a list, each on a new line. */
function redirectLines({ style }: SourceFile, locale: string, indent: string): string {
  const rule = (source: string, destination: string): string =>
    `{ source: ${quoted(source, style)}, destination: ${quoted(destination, style)}, permanent: false },`
  return [
    `// The URLs that \`i18n\` served with the locale.`,
    rule(`/${locale}`, '/'),
    rule(prefixedPathsOf(locale), '/:path*'),
  ]
    .map((line) => `\n${indent}${line}`)
    .join('')
}

/** They come first, so that the app's own rules see the URL without the locale, as they did. */
function listWith(file: SourceFile, locale: string, at: t.Node, ...rest: Part[]): Part[] {
  const outer = file.indentOf(at)
  const inner = outer + file.style.indent
  return [
    '[',
    redirectLines(file, locale, inner),
    ...(rest.length > 0 ? [`\n${inner}`, ...rest, ','] : []),
    `\n${outer}]`,
  ]
}

function addToFunction(values: Values, edits: Edits, fn: t.Function, locale: string): void {
  const { file } = edits
  const isList = (node: t.Node): boolean =>
    unwrap(node).type !== 'CallExpression' &&
    values.of({ file, node }).every((value) => isWrittenOut(value) && value.node.type === 'ArrayExpression')
  const results = returnedValues(fn)
  if (!fn.async && !results.every(isList)) edits.insert(fn.start!, 'async ')
  for (const result of results) {
    const node = unwrap(result)
    if (node.type !== 'ArrayExpression') {
      const spread = isList(result) || node.type === 'AwaitExpression' ? ['...', result] : ['...(await ', result, ')']
      const isLoose = /^(Conditional|Logical)Expression$/.test(node.type) && !isList(result)
      edits.replace(result, ...listWith(file, locale, result, ...(isLoose ? ['...(await (', result, '))'] : spread)))
    } else if (file.textOf(node).startsWith('[\n') || file.textOf(node).startsWith('[\r'))
      edits.insert(node.start! + 1, redirectLines(file, locale, file.indentOf(node) + file.style.indent))
    else {
      const items = node.elements.length > 0 ? [{ start: node.elements[0]!.start, end: node.elements.at(-1)!.end }] : []
      edits.replace(node, ...listWith(file, locale, node, ...items))
    }
  }
}

/** Where `i18n` can be undone: its own property or assignment, or the object into which a shared one is spread. */
function placeToEdit(project: Project, values: Values, site: Located): Located {
  const config = project.source(project.config.file!)!
  const others = project.importersOf(site.file.path).filter((path) => !project.reachedFrom([config.path]).has(path))
  const reader = others.find((path) => project.sourceFilesMatching(MAY_NAME_I18N).includes(path))
  // next-i18next loads its config by name.
  if (!reader && !/(^|\/)next-i18next\.config\./.test(site.file.path)) return site
  const owner = parentOf(site.node)
  const spread = config
    .nodes('SpreadElement')
    .find(({ argument }) => values.of({ file: config, node: argument }).some(({ node }) => node === owner))
  if (spread && site.file !== config) return { file: config, node: spread }
  throw refusal(site, `${reader ?? 'next-i18next'} may read this \`i18n\` too.`)
}

function replaceSetting(edits: Edits, node: t.Node, locale: string, addsRedirects: boolean): void {
  const { file } = edits
  const { indent, semicolon } = file.style
  const outer = file.indentOf(node)
  const object = parentOf(node)!
  if (object.type === 'ObjectExpression') {
    const list = `[${redirectLines(file, locale, outer + indent + indent)}\n${outer}${indent}]`
    const added = addsRedirects ? [`async redirects() {\n${outer}${indent}return ${list}${semicolon}\n${outer}}`] : []
    if (node.type === 'SpreadElement')
      return rewriteList(edits, object.properties, new Map([[node, [[node], 'i18n: undefined', ...added]]]))
    // A comment above the setting is about `i18n`, and goes with it.
    const { start, end } = withComments(file, node)
    const comma = /^\s*,/.exec(file.text.slice(end))?.[0] ?? ''
    return addsRedirects
      ? edits.replace({ start, end }, ...added)
      : edits.remove(wholeLines(file, { start, end: end + comma.length }))
  }
  const statement = closest(node, ({ type }) => type === 'ExpressionStatement') as t.ExpressionStatement | undefined
  const assignment = statement?.expression
  if (assignment?.type !== 'AssignmentExpression' || assignment.left.type !== 'MemberExpression')
    throw refusal({ file, node }, '`i18n` is set in a way that cannot be undone.')
  const added = [assignment.left.object, '.redirects = async () => ', ...listWith(file, locale, statement!), semicolon]
  replaceStatement(edits, statement!, addsRedirects ? [added] : [])
}

export function replaceI18nSetting(project: Project, locale: string): FileChange[] {
  const { reader, candidates } = currentSetting(project, 'i18n')
  const target = placeToEdit(project, reader.plain, candidates[0]!.site!)
  const found = currentSetting(project, 'redirects').candidates
  const functions = found.filter(({ isMissing }) => !isMissing)
  const isEditable = (fn: Value): boolean =>
    isWrittenOut(fn) && isFunction(fn.node) && project.isSourceFile(fn.file.path)
  const [unread] = project.config.unreadParts
  if (functions.length === 0 && unread)
    throw new Obstacle('locale-in-use', unread, 'This part of the config may have `redirects`, which need two more.')
  if (functions.length > 0 && (functions.length < found.length || !functions.every(isEditable)))
    throw refusal(functions[0]!.site!, '`redirects` needs two more rules, and is no function that can be edited.')

  const edits = new Map([target, ...functions].map(({ file }) => [file, new Edits(file)]))
  replaceSetting(edits.get(target.file)!, target.node, locale, functions.length === 0)
  for (const { file, node } of functions) addToFunction(reader.plain, edits.get(file)!, node as t.Function, locale)
  return [...edits].map(([file, own]) => ({
    path: file.path,
    text: pruneWithSetup(file, own.toString()),
    format: true,
  }))
}
