import type * as t from '@babel/types'
import { isFrom, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { packageNameOf } from '../../../lib/project/installed.js'
import type { Place, Project } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { attributeOf } from '../../../lib/source/attributes.js'
import { hasJsx } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { callOf, keyName, propertyValue } from '../../../lib/source/tree.js'
import { isHelperFile } from '../helpers/locate.js'
import { isOfAnyHelper, isOfHelper, valuesOf } from './app-values.js'
import { keyReadsIn, pathOf } from '../../../lib/analysis/key-reads.js'
import { isOfPagesRouter } from './pages-modules.js'

export interface LocaleRead extends Place {
  /** What the file does, to follow its name in a sentence: "reads `locale`". */
  what: string
}

const FIELDS = ['locale', 'locales', 'defaultLocale', 'domainLocales', 'isLocaleDomain']
const MAY_NAME_LOCALE = /locale/i

/** A member of an object that Next.js hands out with those fields: `request.nextUrl.locale`, `ctx.locale`. */
const OF_HOLDER = /(^|\.)(nextUrl(\.clone\(\))?|ctx|__NEXT_DATA__)\.\w+$/

/** Packages that take the language from the locale in the URL. */
export const LOCALE_PACKAGES = new Set([
  ...['next-i18next', 'next-translate', 'next-translate-routes', 'next-intl', 'next-international'],
  ...['next-multilingual', 'next-localization', 'next-rosetta', 'ni18n'],
])

/** Whether it may be a member of the router, a data function's context or middleware's URL. A doubt is a yes. */
function mayBeFromNext(project: Project, value: Value): boolean {
  const { file, node, isUnknown } = value
  const path = pathOf(value)
  if (isOfPagesRouter(value) || isOfAnyHelper(value) || OF_HOLDER.test(path)) return true
  // A context or a state of React holds what this file puts there.
  if (value.library?.source === 'react')
    return project.importsOf(file.path).some(({ specifier }) => specifier === 'next/router')
  // The props of `_document` are the only ones in which Next.js puts the locale.
  if (file.path === project.documentFile) return !!isUnknown && /^(props\.)?\w+$/.test(path)
  // A component gets its props from the app's own code. Any other function may be given a context or the router.
  const binding = isUnknown && /^\w+$/.test(path) ? file.bindingOf(node) : undefined
  return binding?.kind === 'param' && !hasJsx(file, [binding.declaration])
}

function findFieldRead(project: Project, values: Values, file: SourceFile): t.Node | undefined {
  return keyReadsIn(values, file, FIELDS).find(
    ({ node, candidates }) => !callOf(node) && candidates.some((value) => mayBeFromNext(project, value)),
  )?.node
}

/** `<Link locale>`, `push(url, as, { locale })`, and `{ params, locale }` in `getStaticPaths`. */
function findLocaleChoice(project: Project, values: Values, file: SourceFile): t.Node | undefined {
  const isLink = (tag: Value): boolean =>
    isFrom(tag, 'next/link', 'default') || isOfHelper(tag, 'navigation/link', 'default')
  // The app's own component around `Link` is known by taking an `href` too.
  const link = file
    .nodes('JSXOpeningElement')
    .find(
      (tag) =>
        attributeOf(tag, 'locale') && (attributeOf(tag, 'href') || values.of(valueAt(file, tag.name)).some(isLink)),
    )
  const hasLocale = (node: t.Node): node is t.ObjectExpression =>
    node.type === 'ObjectExpression' && !!propertyValue(node, 'locale')
  const isNavigation = ({ callee, arguments: args }: t.CallExpression): boolean =>
    args.slice(1).some((option) => hasLocale(file.resolve(option))) &&
    values.of(valueAt(file, callee)).some((value) => mayBeFromNext(project, value))
  return (
    (link && attributeOf(link, 'locale')) ??
    file.nodes('CallExpression').find(isNavigation) ??
    file.nodes('ObjectExpression').find((node) => hasLocale(node) && !!propertyValue(node, 'params'))
  )
}

function findIn(project: Project, path: string, candidates: ReadonlySet<string>): LocaleRead | undefined {
  const imported = project
    .importsOf(path)
    .find(({ specifier, isTypeOnly }) => !isTypeOnly && LOCALE_PACKAGES.has(packageNameOf(specifier)))
  if (imported) return { file: path, line: imported.line, what: `imports ${packageNameOf(imported.specifier)}` }
  const file = candidates.has(path) ? project.source(path) : undefined
  if (!file) return undefined
  const values = valuesOf(project)
  const read = findFieldRead(project, values, file)
  if (read) return { ...placeOf(file, read), what: `reads \`${keyName(read)}\`` }
  const choice = findLocaleChoice(project, values, file)
  return choice && { ...placeOf(file, choice), what: 'picks a `locale` for a URL' }
}

/** The first place where the pages, `_document` or middleware use the locale that only `i18n` gives. */
export function findLocaleRead(project: Project): LocaleRead | undefined {
  const pages = project.routes.filter(({ router, kind }) => router === 'pages' && kind !== 'handler')
  const entries = [...pages.flatMap((route) => route.entries), project.documentFile, project.middlewareFile]
  const candidates = new Set(project.sourceFilesMatching(MAY_NAME_LOCALE))
  for (const path of project.reachedFrom(entries.filter((entry) => entry !== undefined))) {
    const read = isHelperFile(project, path) ? undefined : findIn(project, path, candidates)
    if (read) return read
  }
  return undefined
}
