// With one locale there is none to choose, and without `i18n` Next.js rejects a path that names one.
import type * as t from '@babel/types'
import { HOLE, textsOf } from '../../../../lib/analysis/constants.js'
import { isFrom, valueAt } from '../../../../lib/analysis/value.js'
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { attributeOf, removeAttribute } from '../../../../lib/source/attributes.js'
import { Edits } from '../../../../lib/source/edits.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { rewriteList } from '../../../../lib/source/statements.js'
import { isCall, keyName, methodName, parentOf, withWrappers } from '../../../../lib/source/tree.js'
import { pruneWithLocals } from '../../../shared/edits/prune.js'
import { isHelperFile } from '../../../shared/helpers/locate.js'
import { isOfHelper, valuesOf } from '../../../shared/next/app-values.js'
import { Obstacle } from '../../../shared/next/obstacle.js'

const MAY_NAME_LOCALE = /\blocale\b/

/** `{ params, locale }`, unless it is an argument, as in `load({ params, locale })`. */
function isStaticPath(object: t.ObjectExpression): boolean {
  const parent = parentOf(withWrappers(object))
  const isArgument = isCall(parent) && !/^(push|unshift|concat)$/.test(methodName(parent) ?? '')
  const isProps = parent?.type === 'ObjectProperty'
  return !isArgument && !isProps && String(object.properties.map(keyName).sort()) === 'locale,params'
}

/** Throws for a path of `getStaticPaths` that is a text with the locale in it. */
function checkPathTexts(project: Project, page: string, locale: string): void {
  const values = valuesOf(project)
  const results = values.ofExport(page, 'getStaticPaths').flatMap((fn) => values.results(fn))
  const start = project.routes.find(({ file }) => file === page)!.pattern.split('/')[1]!
  const prefixes = [`/${locale}/`, ...(start.startsWith('[') ? [] : [`/${HOLE}/`])]
  const path = values
    .items(values.members(results, 'paths'))
    .find((item) => textsOf(values, item).some((text) => prefixes.some((prefix) => text.startsWith(prefix))))
  if (path)
    throw new Obstacle(
      'locale-in-use',
      placeOf(path.file, path.node),
      'This path of `getStaticPaths` starts with the locale.',
    )
}

function dropIn(project: Project, file: SourceFile, hasPaths: boolean): FileChange[] {
  const edits = new Edits(file)
  for (const tag of file.nodes('JSXOpeningElement')) {
    const attribute = attributeOf(tag, 'locale')
    const isLink = (attribute ? valuesOf(project).of(valueAt(file, tag.name)) : []).some(
      (value) => isFrom(value, 'next/link', 'default') || isOfHelper(value, 'navigation/link', 'default'),
    )
    if (isLink) removeAttribute(edits, attribute!)
  }
  for (const { properties } of hasPaths ? file.nodes('ObjectExpression').filter(isStaticPath) : [])
    rewriteList(edits, properties, new Map([[properties.find((item) => keyName(item) === 'locale')!, []]]))
  return edits.isEmpty ? [] : [{ path: file.path, text: pruneWithLocals(file, edits.toString()) }]
}

/** Takes `locale` off each `<Link>`, and off each path of a `getStaticPaths`. */
export function dropLocaleChoices(project: Project, locale: string): FileChange[] {
  const pages = project.routes
    .filter(({ file, router }) => router === 'pages' && project.exportNames(file).has('getStaticPaths'))
    .map(({ file }) => file)
  for (const page of pages) checkPathTexts(project, page, locale)
  const withPaths = project.reachedFrom(pages)
  return project
    .sourceFilesMatching(MAY_NAME_LOCALE)
    .flatMap((path) => (isHelperFile(project, path) ? [] : (project.source(path) ?? [])))
    .flatMap((file) => dropIn(project, file, withPaths.has(file.path)))
}
