// Tells whether pages can go below a root layout that the app already has.
import type * as t from '@babel/types'
import { constantOf, UNKNOWN } from '../../../lib/analysis/constants.js'
import { isWrittenOut } from '../../../lib/analysis/value.js'
import { packageNameOf } from '../../../lib/project/installed.js'
import type { Project } from '../../../lib/project/model.js'
import { attributeName } from '../../../lib/source/attributes.js'
import type { Origin } from '../../../lib/source/imported.js'
import { hostTagOf, renderedChildren } from '../../../lib/source/jsx.js'
import { lineOf, type SourceFile } from '../../../lib/source/source-file.js'
import { findAll, isFunction, keyName } from '../../../lib/source/tree.js'
import { LIBRARIES } from '../../shared/libraries/index.js'
import { isOfAnyHelper, valuesOf } from '../../shared/next/app-values.js'
import { isChildrenSlot } from './children.js'
import { findElement } from './elements.js'

const STYLESHEET = /\.(css|scss|sass|less)$/

/** Of a package, only the providers of React and of the libraries that we know are sure to show nothing. */
const isKnownProvider = ({ source, name }: Origin): boolean =>
  source === 'react'
    ? /^(createContext\(\)(\.Provider)?|Fragment|Suspense|StrictMode)$/.test(name)
    : /Provider$/.test(name) && LIBRARIES.some(({ packages }) => packages.includes(packageNameOf(source)))

/** Whether a component shows nothing but its children: all that it renders, however deep, is providers and styles. */
function isProvider(project: Project, file: SourceFile, element: t.JSXElement): boolean {
  const values = valuesOf(project)
  const tags = new Map([[element.openingElement, file]])
  for (const [tag, owner] of tags) {
    if (/^(style|script)$/.test(hostTagOf(tag) ?? '')) continue
    for (const component of values.of({ file: owner, node: tag.name })) {
      if (isOfAnyHelper(component) || (component.library && isKnownProvider(component.library))) continue
      if (!isWrittenOut(component) || !isFunction(component.node)) return false
      for (const inner of findAll(component.node, 'JSXOpeningElement')) tags.set(inner, component.file)
    }
  }
  return true
}

/** The first thing that an element shows beside `{children}`. */
function firstMarkup(project: Project, file: SourceFile, element: t.JSXElement): t.Node | undefined {
  return renderedChildren(element).flatMap((child) => {
    if (isChildrenSlot(file, child)) return []
    if (child.type !== 'JSXElement') return child
    const tag = hostTagOf(child.openingElement)
    const isUnseen = tag ? tag === 'body' || tag === 'head' : isProvider(project, file, child)
    return isUnseen ? (firstMarkup(project, file, child) ?? []) : child
  })[0]
}

/** The attributes of an element, in a form that can be compared between files. */
function attributesOf(project: Project, file: SourceFile, element: t.JSXElement | undefined): string {
  const values = valuesOf(project)
  return (element?.openingElement.attributes ?? [])
    .filter((item) => attributeName(item) !== 'suppressHydrationWarning')
    .map((item) => {
      const value = item.type === 'JSXAttribute' ? constantOf(values, { file, node: item.value ?? item }) : UNKNOWN
      return value === UNKNOWN ? file.codeOf(item).replaceAll("'", '"') : `${attributeName(item)}="${value}"`
    })
    .sort()
    .join(' ')
}

/** The `template` of `metadata.title`. A moved page escapes it, with an `absolute` title. */
function titleTemplatesOf(project: Project, path: string): (t.Node | undefined)[] {
  const values = valuesOf(project)
  const titles = values.members(values.ofExport(path, 'metadata'), 'title')
  return values.members(titles, 'template').map(({ site }) => site?.node)
}

/** How the app's own root layout would change a page that is put below it. */
export function differenceOf(
  project: Project,
  path: string,
  repeatsApp: boolean,
): { line: number; what: string } | undefined {
  const file = project.source(path)
  const html = file && findElement(project, file, 'html')
  if (!file || !html) return { line: 1, what: 'renders its document elsewhere' }
  const unmatched = repeatsApp ? findElement(project, file, 'head') : html
  const markup = unmatched && firstMarkup(project, file, unmatched)
  if (markup) return { line: lineOf(markup), what: 'renders markup of its own around each page' }

  const document = project.documentFile ? project.source(project.documentFile) : undefined
  for (const tags of [['html', 'Html'], ['body']]) {
    const element = findElement(project, file, ...tags)
    const own = attributesOf(project, file, element)
    const old = document ? attributesOf(project, document, findElement(project, document, ...tags)) : ''
    // A language where the document named none changes nothing that is seen.
    if (own !== old && !(old === '' && /^lang="[^"]*"$/.test(own))) {
      return {
        line: lineOf(element ?? html),
        what: 'sets other attributes on <html> or <body> than `_document`',
      }
    }
  }
  const oldImports = project.appFile
    ? project.importsOf(project.appFile).map((item) => item.target ?? item.specifier)
    : []
  const sheet = project
    .importsOf(path)
    .find((item) => STYLESHEET.test(item.specifier) && !oldImports.includes(item.target ?? item.specifier))
  if (sheet) return { line: sheet.line, what: 'loads a stylesheet that `_app` does not' }
  const template = file
    .nodes('ObjectProperty')
    .find(
      (property) =>
        /^(template|robots|alternates)$/.test(keyName(property) ?? '') &&
        !titleTemplatesOf(project, path).includes(property),
    )
  return template && { line: lineOf(template), what: `gives every page its \`${keyName(template)}\`` }
}
