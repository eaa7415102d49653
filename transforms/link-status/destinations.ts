import type * as t from '@babel/types'
import type { Project, Route } from '../../lib/project/model.js'
import { attributeValue } from '../../lib/source/attributes.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { parentOf } from '../../lib/source/tree.js'
import { alternativesOf, isLink } from '../shared/next/links.js'
import { mayLeadTo, targetOf, type Target } from '../shared/next/url-targets.js'
import { isHelperFile } from '../shared/helpers/locate.js'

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
    .map((node) => targetOf(file, node))
    .filter(({ start, isWhole }) => /^\/[^/]/.test(start) || (isWhole && start === '/'))
}

/** For `href={item.href}`: the paths in this file, in the files that it imports, and in those that import it. */
function pathsNear(project: Project, { path }: SourceFile): Target[] {
  return project.sourceFiles
    .filter((other) => other === path || project.imports(path, other) || project.imports(other, path))
    .filter((other) => !isHelperFile(project, other))
    .flatMap((other) => pathsIn(project, project.source(other)!))
}

/** The routes that a link may lead to. */
export function destinationsOf(project: Project, file: SourceFile, link: t.JSXOpeningElement): Route[] {
  const href = attributeValue(link, 'as') ?? attributeValue(link, 'href')
  return (href ? alternativesOf(file, href) : [link]).flatMap((value) => {
    const target = targetOf(file, value)
    const isSearchOnly =
      target.start.startsWith('?') ||
      (value.type === 'ObjectExpression' &&
        !/\bpathname\b|\.\.\./.test(file.codeOf(value)) &&
        /\bquery\b/.test(file.codeOf(value)))
    if (isSearchOnly || /^`\$\{[^}]+\}\?/.test(file.codeOf(value))) return project.routesReaching(file.path)
    if (target.start === '' && !target.isWhole)
      return pathsNear(project, file).flatMap((near) => routesAt(project, near))
    return /^\/(?!\/)/.test(target.start) ? routesAt(project, target) : []
  })
}
