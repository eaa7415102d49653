// What the code of an app with several locales reads. `locale` itself comes from the params: the data pass gives it to
// data functions, and `support/localize` to the router and to links.
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { attributeOf, attributeValue, removeAttribute } from '../../../../lib/source/attributes.js'
import { Edits } from '../../../../lib/source/edits.js'
import { isPackageExport } from '../../../../lib/analysis/definitions.js'
import { contains, unwrap } from '../../../../lib/source/tree.js'
import { pruneWithLocals } from '../../../shared/edits/prune.js'
import { helperPath } from '../../../shared/helpers/locate.js'
import { loaderUses } from '../../../shared/libraries/next-i18next.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { findFieldReads, findLocaleReadIn } from '../reads.js'
import { replaceReads } from '../single/constants.js'
import { dropFromProps } from '../translations-once.js'

/** `locales` and `defaultLocale` are the same everywhere. */
export function importLocaleLists(project: Project): FileChange[] {
  const reads = findFieldReads(project).filter(({ field }) => field !== 'locale')
  return replaceReads(project, reads, helperPath(project, 'app-router/locales')).changes
}

/** The root layout and the not-found page are above `[locale]`, and get no params. */
export function checkCodeAboveLocale(project: Project): FileChange[] {
  const errorPages = project.routes
    .filter(({ router, kind }) => router === 'pages' && kind === 'error')
    .map(({ file }) => file)
  const uses = loaderUses(project)
  const withoutTranslations = errorPages.flatMap((path) => {
    const own = uses.filter(({ file }) => file.path === path)
    return own.length > 0
      ? dropFromProps(
          own[0]!.file,
          own.map(({ node }) => node),
        )
      : []
  })
  const read = findLocaleReadIn(project.with(withoutTranslations), [...errorPages, project.appFile])
  if (!read) return withoutTranslations
  const message =
    'This runs above the pages, where the server does not know the locale. Read it from `useRouter()` while rendering.'
  throw new Obstacle('i18n', placeOf(read.file, read.node), message)
}

/** `<Html lang={this.props.locale}>` says what `<Html>` does by itself, and what `LocaleHtml` will. */
export function dropOwnLang(project: Project): FileChange[] {
  const file = project.source(project.documentFile ?? '')
  if (!file) return []
  const tag = file
    .nodes('JSXOpeningElement')
    .find(({ name }) => isPackageExport(project, { file, node: name }, 'next/document', 'Html'))
  const given = tag && attributeValue(tag, 'lang')
  if (!given) return []
  const whole = file.resolve(unwrap(given))
  // Next.js always gave one, so a fallback was never used.
  const value = whole.type === 'LogicalExpression' && whole.operator !== '&&' ? unwrap(whole.left) : whole
  const name = file.bindingOf(value)?.identifier
  const isLocale = findFieldReads(project).some(
    (read) =>
      read.file === file &&
      read.field === 'locale' &&
      (read.node === file.resolve(value) || (!!name && contains(read.node, name))),
  )
  if (!isLocale) return []
  const edits = new Edits(file)
  removeAttribute(edits, attributeOf(tag, 'lang')!)
  return [{ path: file.path, text: pruneWithLocals(file, edits.toString()) }]
}

/** MDX is not edited, so its links would lead to the default locale. */
export function checkMdxLinks(project: Project): FileChange[] {
  for (const file of project.files.filter((path) => path.endsWith('.mdx'))) {
    const link = project.importsOf(file).find(({ specifier }) => specifier === 'next/link')
    if (link)
      throw new Obstacle(
        'i18n',
        { file, line: link.line },
        'Import `Link` from a module of the app that exports it again.',
      )
  }
  return []
}
