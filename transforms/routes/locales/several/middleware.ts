// With `i18n`, a matcher ran for its URLs in every locale, and `nextUrl` had the locale apart from the path.
import type * as t from '@babel/types'
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import type { Edits } from '../../../../lib/source/edits.js'
import { findExport } from '../../../../lib/source/module-exports.js'
import { freeName } from '../../../../lib/source/names.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { quoted } from '../../../../lib/source/style.js'
import { annotationOf, parentOf, propertyValue, stringValue, unwrap } from '../../../../lib/source/tree.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import { MISSPELT_API } from '../../../shared/next/middleware-answers.js'
import { Obstacle } from '../../../shared/next/obstacle.js'

/** A matcher tells upper from lower case, and the routes do not: `/FR/members` is served too. */
const anyCase = (text: string): string =>
  text.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`)

const STARTS_WITH_PARAM = /^\/(:\w+|(?=\())([(*+]?)/
const AFTER_GUARD: Record<string, string> = { '(': '', '*': '.+)?', '+': '.+)', '': '[^/]+)' }

const refusal = (file: SourceFile, node: t.Node, message: string): Obstacle =>
  new Obstacle('i18n', placeOf(file, node), message)

/** The patterns that match what one did. One that starts with a param must not take a locale for its value. */
export function inEveryLocale(pattern: string, locales: string[], hasTrailingSlash: boolean): string[] {
  const any = locales.map(anyCase).join('|')
  const prefix = `/:${freeName(['locale', 'pathLocale'], (name) => pattern.includes(`:${name}`))}(${any})`
  if (pattern === '/') return ['/', prefix]
  if (!STARTS_WITH_PARAM.test(pattern)) return [`${prefix}?${pattern}`]
  // `/` was `/en`, which `/en/(.*)` does not match.
  const guard = `(?!(?:${any}|_next)(?:/|$)${hasTrailingSlash ? '' : '|$'})`
  return [
    pattern.replace(STARTS_WITH_PARAM, (_, name: string, mark: string) => `/${name}(${guard}${AFTER_GUARD[mark]}`),
    prefix + pattern,
  ]
}

function widenMatcher({ edits, file, project }: Rewrite, locales: string[]): void {
  const found = findExport(file, 'config')
  const config = found && file.resolve(found.value)
  if (!config) return
  if (config.type !== 'ObjectExpression') throw refusal(file, config, "Middleware's `config` is not written out.")
  const matcher = propertyValue(config, 'matcher')
  if (!matcher) return
  const list = unwrap(matcher)
  const items = list.type === 'ArrayExpression' ? list.elements.filter((item) => item !== null) : [list]
  const texts = items.map((item) => {
    const source = item.type === 'ObjectExpression' ? propertyValue(item, 'source') : item
    const pattern = stringValue(source)
    if (pattern === undefined) throw refusal(file, item, 'This matcher is not written out.')
    if (item.type === 'ObjectExpression' && propertyValue(item, 'locale'))
      throw refusal(
        file,
        item,
        'This matcher sees the locale in the URL. Take `locale: false` and the locale out of it.',
      )
    const [before, after] = [
      file.textOf({ start: item.start, end: source!.start }),
      file.textOf({ start: source!.end, end: item.end }),
    ]
    return inEveryLocale(pattern, locales, project.config.trailingSlash)
      .map((text) => before + quoted(text, file.style) + after)
      .join(', ')
  })
  if (texts.length === 0) return
  // The helper answers 404 for these, and must be asked.
  texts[texts.length - 1] += `, ${quoted(MISSPELT_API, file.style)}`
  if (list.type === 'ArrayExpression') items.forEach((item, index) => edits.replace(item, texts[index]!))
  else edits.replace(list, `[${texts[0]}]`)
}

/** Takes `export` off a declaration, and exports it wrapped below. So the function itself stays as it is. */
function exportWrapped(
  edits: Edits,
  statement: t.Node,
  declaration: t.Node,
  id: t.Identifier,
  name: string,
  wrapper: string,
): void {
  const { file } = edits
  const { semicolon } = file.style
  edits.remove({ start: statement.start, end: declaration.start })
  const local = file.textOf(id)
  if (name === 'default') return edits.insert(statement.end!, `\n\nexport default ${wrapper}(${local})${semicolon}`)
  const renamed = freeName(['handle', 'handleRequest'], (candidate) => file.isNameTaken(candidate))
  for (const node of [id, ...(file.bindingOf(id)?.references ?? [])])
    edits.replace({ start: node.start, end: node.start! + name.length }, renamed)
  edits.insert(statement.end!, `\n\nexport const ${name} = ${wrapper}(${renamed})${semicolon}`)
}

function wrapHandler(rewrite: Rewrite): void {
  const { file, edits, imports } = rewrite
  const found = ['proxy', 'middleware', 'default'].map((name) => findExport(file, name)).find(Boolean)
  if (!found) throw refusal(file, file.program, 'Middleware exports no function that can be wrapped.')
  const { name, statement, specifier, source, value } = found
  const wrapper = rewrite.helper('app-router/locale-proxy', 'withLocale')
  const declaration = 'declaration' in statement ? statement.declaration : undefined
  if (declaration?.type === 'FunctionDeclaration' && declaration.id)
    return exportWrapped(edits, statement, declaration, declaration.id, name, wrapper)
  if (statement.type === 'ExportDefaultDeclaration') return edits.wrap(statement.declaration, `${wrapper}(`, ')')
  const declarator = declaration ? parentOf(value) : undefined
  if (declarator?.type === 'VariableDeclarator' && declarator.init && !annotationOf(declarator.id))
    return edits.wrap(declarator.init, `${wrapper}(`, ')')
  if (declarator?.type === 'VariableDeclarator' && value.type === 'Identifier')
    return exportWrapped(edits, statement, declaration!, value, name, wrapper)
  if (!specifier || statement.type !== 'ExportNamedDeclaration' || statement.specifiers.length > 1)
    throw refusal(file, statement, 'Middleware is exported in a list. Export it on a line of its own.')
  // `export { default } from 'next-auth/middleware'`
  const local = source === undefined ? file.textOf(value) : imports.add(source, file.textOf(value), { local: 'handle' })
  edits.replace(statement, `export default ${wrapper}(${local})${file.style.semicolon}`)
}

export function localizeMiddleware(project: Project, locales: string[]): FileChange[] {
  if (!project.middlewareFile) return []
  const file = project.source(project.middlewareFile)
  if (!file) throw new Obstacle('i18n', { file: project.middlewareFile, line: 1 }, 'Middleware cannot be read.')
  const rewrite = new Rewrite(project, file)
  widenMatcher(rewrite, locales)
  wrapHandler(rewrite)
  return [{ path: file.path, text: rewrite.finish(), format: true }]
}
