import type * as t from '@babel/types'
import { HOLE, textsOf } from '../../lib/analysis/constants.js'
import { present, type Value } from '../../lib/analysis/value.js'
import type { Values } from '../../lib/analysis/values.js'
import type { Project, Route } from '../../lib/project/model.js'
import { attributeValue } from '../../lib/source/attributes.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { parentOf } from '../../lib/source/tree.js'
import { valuesOf } from '../shared/next/app-values.js'
import { isLink, isUrlObject } from '../shared/next/links.js'
import { mayLeadTo, type Target } from '../shared/next/url-targets.js'
import { isHelperFile } from '../shared/helpers/locate.js'

function targetOfText(url: string): Target {
  const [start = '', ...rest] = url.split(HOLE)
  return { start, isWhole: rest.length === 0 }
}

function routesAt(project: Project, target: Target): Route[] {
  const routes = project.routes.filter((route) => route.kind !== 'error' && mayLeadTo(target, route))
  if (target.isWhole || /[?#]/.test(target.start)) {
    // `/books/new` is not `/books/[id]`.
    const fixed = routes.filter(({ params }) => params.length === 0)
    return fixed.length > 0 ? fixed : routes
  }
  // `/books/${id}` is not `/books`.
  const depth = target.start.split('/').length
  return routes.filter(({ pattern }) => pattern.includes('[...') || pattern.split('/').length >= depth)
}

/** The paths that a file spells out, other than those that are a link's own `href`. */
function pathsIn(project: Project, file: SourceFile): Target[] {
  const isOwnHref = (node: t.Node): boolean => {
    const holder = parentOf(node)!.type === 'JSXExpressionContainer' ? parentOf(parentOf(node)!)! : parentOf(node)!
    return holder.type === 'JSXAttribute' && isLink(project, file, parentOf(parentOf(holder)!) as t.JSXElement)
  }
  return [...file.nodes('StringLiteral'), ...file.nodes('TemplateLiteral')]
    .filter((node) => !isOwnHref(node))
    .flatMap((node) => textsOf(valuesOf(project), { file, node }))
    .map(targetOfText)
    .filter(({ start, isWhole }) => /^\/[^/]/.test(start) || (isWhole && start === '/'))
}

/** For `href={item.href}`: the paths in this file, in the files that it imports, and in those that import it. */
function pathsNear(project: Project, { path }: SourceFile): Target[] {
  return project.sourceFiles
    .filter((other) => other === path || project.imports(path, other) || project.imports(other, path))
    .filter((other) => !isHelperFile(project, other))
    .flatMap((other) => pathsIn(project, project.source(other)!))
}

/** The URLs that an `href` can be, as a string or as an object. */
function urlsOf(values: Values, href: Value): string[] {
  return values.of(href).flatMap((value) => {
    if (!isUrlObject(value)) return textsOf(values, value)
    const paths = values.member(value, 'pathname').flatMap((pathname) => textsOf(values, pathname))
    return paths.length > 0 ? paths : present(values.member(value, 'query')).length > 0 ? '?' : HOLE
  })
}

/** The routes that a link may lead to. */
export function destinationsOf(project: Project, file: SourceFile, link: t.JSXOpeningElement): Route[] {
  const href = attributeValue(link, 'as') ?? attributeValue(link, 'href')
  return (href ? urlsOf(valuesOf(project), { file, node: href }) : [HOLE]).flatMap((url) => {
    // `?page=2` and `${pathname}?page=2` stay on the route that shows the link.
    if (url.startsWith('?') || url.startsWith(`${HOLE}?`)) return project.routesReaching(file.path)
    if (url.startsWith(HOLE)) return pathsNear(project, file).flatMap((near) => routesAt(project, near))
    return /^\/(?!\/)/.test(url) ? routesAt(project, targetOfText(url)) : []
  })
}
