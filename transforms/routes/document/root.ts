import { posix } from 'node:path'
import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { renderedChildren, tagOf } from '../../../lib/source/jsx.js'
import { findExport } from '../../../lib/source/module-exports.js'
import { freeName } from '../../../lib/source/names.js'
import { lineOf, type SourceFile } from '../../../lib/source/source-file.js'
import { keyName, parentOf, propertyValue } from '../../../lib/source/tree.js'
import { appFolderOf, findSpecialFile } from '../../shared/next/app-paths.js'
import { hold, type PassResult, type Stage } from '../pass.js'
import { attributesOf } from './jsx.js'

/** Tells a later run which layout is the one for routes from `pages/`. */
export const LAYOUT_NOTE =
  '// Stands for pages/_app and pages/_document. Routes that move later go below this layout too.'

const STYLESHEET = /\.(css|scss|sass|less)$/

/** The root layout that an earlier run wrote. */
export function findOwnLayout(project: Project): string | undefined {
  const app = appFolderOf(project)
  const layouts = project.sourceFiles.filter((path) => {
    const folder = posix.dirname(path)
    return (
      /^(\/\([^/]+\))?$/.test(folder.slice(app.length)) &&
      folder.startsWith(app) &&
      findSpecialFile(project, folder, 'layout') === path
    )
  })
  const hasShell = (path: string): boolean =>
    project.importsOf(path).some(({ specifier }) => /^\.\/app(-shell)?$/.test(specifier))
  return layouts.find((path) => project.text(path)!.includes(LAYOUT_NOTE.slice(0, 40))) ?? layouts.find(hasShell)
}

/** The first thing that an element shows beside `{children}`. Providers are taken to show nothing. */
function firstMarkup(file: SourceFile, element: t.JSXElement): t.Node | undefined {
  return renderedChildren(element).flatMap((child) => {
    if (child.type === 'JSXExpressionContainer' && /^(props\.)?children$/.test(file.textOf(child.expression))) return []
    const isUnseen =
      child.type === 'JSXElement' && /^(body|head|NavigationTracker)$|(Providers?|Registry)$/.test(tagOf(file, child))
    return isUnseen ? (firstMarkup(file, child) ?? []) : child
  })[0]
}

/** A moved page escapes this one, with an `absolute` title. */
function titleTemplateOf(file: SourceFile): t.Node | undefined {
  const path = ['title', 'template']
  const value = path.reduce<t.Node | undefined>((node, key) => {
    const object = node && file.resolve(node)
    return object?.type === 'ObjectExpression' ? propertyValue(object, key) : undefined
  }, findExport(file, 'metadata')?.value)
  return value && parentOf(value)
}

/** How the app's own root layout would change a page that is put below it. */
function differenceOf(project: Project, path: string, isMirror: boolean): { line: number; what: string } | undefined {
  const file = project.source(path)
  const find = (source: SourceFile | undefined, tag: RegExp): t.JSXElement | undefined =>
    source?.nodes('JSXElement').find((element) => tag.test(tagOf(source, element)))
  const html = find(file, /^html$/)
  if (!file || !html) return { line: 1, what: 'renders its document elsewhere' }
  const unmatched = isMirror ? find(file, /^head$/) : html
  const markup = unmatched && firstMarkup(file, unmatched)
  if (markup) return { line: lineOf(markup), what: 'renders markup of its own around each page' }

  const document = project.documentFile ? project.source(project.documentFile) : undefined
  for (const tag of [/^html$/i, /^body$/]) {
    const [own, old] = [
      attributesOf(file, find(file, tag)),
      document ? attributesOf(document, find(document, tag)) : '',
    ]
    // A language where the document named none changes nothing that is seen.
    if (own !== old && !(old === '' && /^lang="[^"]*"$/.test(own))) {
      return {
        line: lineOf(find(file, tag) ?? html),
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
        /^(template|robots|alternates)$/.test(keyName(property) ?? '') && property !== titleTemplateOf(file),
    )
  return template && { line: lineOf(template), what: `gives every page its \`${keyName(template)}\`` }
}

/**
 * Routes go in `app/` itself, or in a group of their own where `app/` has a root layout that is not theirs.
 * `isMirror` says that this layout renders nothing in its `<body>` that `_app` does not.
 */
export function chooseRoot(stage: Stage, isMirror: boolean): PassResult {
  const { project, moves } = stage
  const app = appFolderOf(project)
  const own = findOwnLayout(project)
  const top = own ? undefined : findSpecialFile(project, app, 'layout')
  const difference = top ? differenceOf(project, top, isMirror) : undefined
  if (top && difference) {
    return {
      findings: [hold(stage, moves, 'existing-layout', { file: top, line: difference.line }, `It ${difference.what}.`)],
    }
  }
  const isTaken = (folder: string): boolean => project.files.some((path) => path.startsWith(`${folder}/`))
  const root = own
    ? posix.dirname(own)
    : project.rootLayouts.length === 0
      ? app
      : freeName([`${app}/(pages)`, `${app}/(moved)`], isTaken)
  return { root, moves: moves.map((move) => ({ ...move, folder: [root, ...move.route.segments].join('/') })) }
}
