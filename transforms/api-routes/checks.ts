import type * as t from '@babel/types'
import picomatch from 'picomatch'
import type { Finding } from '../../lib/findings/catalogue.js'
import type { Project, Route } from '../../lib/project/model.js'
import { lineOf } from '../../lib/source/source-file.js'
import { calleeName, closest, isCall, keyName, parentOf, propertyValue } from '../../lib/source/tree.js'
import { appFolderOf, pageExtensionOf } from '../shared/next/app-paths.js'
import { findI18n } from '../shared/next/i18n.js'
import { mayLeadTo, targetOf, type Target } from '../shared/next/url-targets.js'

export const routeFileOf = (project: Project, route: Route): string =>
  [appFolderOf(project), ...route.segments, `route.${pageExtensionOf(project, route.file)}`].join('/')

/** A setting that keeps every API route where it is. */
export function checkApp(project: Project): Finding | undefined {
  const { config } = project
  const i18n = findI18n(project)
  if (i18n) return i18n
  const unknown = config.unreadable.find(({ setting }) => setting === 'pageExtensions' || setting === 'output')
  if (unknown) {
    const { file, line, setting } = unknown
    return { code: 'api-config', file, line, message: `\`${setting}\` is known only when the config runs.` }
  }
  if (config.output !== 'export') return undefined
  const message = 'A static export leaves API routes out, but fails on a route handler.'
  return { code: 'api-config', ...config.settings.get('output')!, message }
}

function whyTaken(project: Project, route: Route): string | undefined {
  const target = routeFileOf(project, route)
  const twin = project.routes.find((other) => other !== route && other.pattern === route.pattern)
  if (!project.source(route.file)) return 'It cannot be read as JavaScript or TypeScript.'
  if (twin) return `${twin.file} serves this URL too.`
  if (/\/[@(]/.test(route.pattern)) return 'A folder that starts with `@` or `(` is no part of the URL under app/.'
  if (project.sourceRoot && project.files.some((path) => path.startsWith('app/')))
    return `Next.js would look in the top-level app/ and not in ${appFolderOf(project)}/.`
  if (project.isOffLimits(target)) return `${target} would be ignored by git, or something is in its way.`
  const globs = project.text('vercel.json')?.match(/(?<=")[^"]*pages\/[^"]*(?="\s*:)/g) ?? []
  const glob = globs.find((item) => item === route.file || picomatch.isMatch(route.file, item))
  return glob && `vercel.json configures it as ${glob}.`
}

export function checkPlace(project: Project, route: Route): Finding | undefined {
  const exclusion = project.exclusionOf(route.file)
  if (exclusion) {
    const code = exclusion === 'submodule' ? 'in-submodule' : 'ignored-file'
    return { code, file: route.file, line: 1, message: 'The API route is no file of the app itself.' }
  }
  const message = whyTaken(project, route)
  return message ? { code: 'api-config', file: route.file, line: 1, message } : undefined
}

/** `/api/hooks${path}` cannot lead to `/api/books`, though its last segment is not known to have ended. */
function mayReach(url: Target, route: Route): boolean {
  const segments = url.start.split('/')
  const part = route.pattern.split('/')[segments.length - 1]
  const isOpen = !url.isWhole && !/[?#:]/.test(url.start)
  return mayLeadTo(url, route) && (!isOpen || !part || part.startsWith('[') || part.startsWith(segments.at(-1)!))
}

/** After a rewrite, `req.query` has the destination's search, and a route handler sees the URL that was asked for. */
export function findRewrite(project: Project, route: Route): Finding | undefined {
  const { config, middlewareFile } = project
  const paths = [config.settings.has('rewrites') ? config.file : undefined, middlewareFile].filter(
    (path) => path !== undefined,
  )
  for (const path of project.reachedFrom(paths)) {
    const file = /\brewrite\(|\bdestination\b/.test(project.text(path) ?? '') ? project.source(path) : undefined
    const target = [...(file?.nodes('StringLiteral') ?? []), ...(file?.nodes('TemplateLiteral') ?? [])].find((node) => {
      const property = closest(node, ({ type }) => type === 'ObjectProperty')
      const url = targetOf(file!, node)
      return (!property || keyName(property) === 'destination') && url.start.startsWith('/api') && mayReach(url, route)
    })
    const message = 'A rewrite may lead to an API route that reads its URL, which a route handler gets unrewritten.'
    if (target) return { code: 'api-config', file: path, line: lineOf(target), message }
  }
  return undefined
}

/** `res.setHeader` replaced a header of the config or the middleware. The header of a `Response` yields to it. */
export function findPresetHeader(project: Project, route: Route, headers: string[]): Finding | undefined {
  const { config, middlewareFile } = project
  const names = headers.map((name) => name.toLowerCase()).filter((name) => name !== 'set-cookie')
  for (const path of [config.settings.has('headers') ? config.file : undefined, middlewareFile]) {
    const file = path === undefined ? undefined : project.source(path)
    const isSet = (node: t.Node): boolean => {
      const parent = parentOf(node)!
      if (isCall(parent)) return /^(set|append)$/.test(calleeName(parent) ?? '')
      const rule = closest(node, (above) => above.type === 'ObjectExpression' && !!propertyValue(above, 'source'))
      return (
        !rule ||
        mayLeadTo(targetOf(file!, propertyValue(rule as t.ObjectExpression, 'source')!), route) ||
        file!.textOf(rule).includes('/(')
      )
    }
    const preset = file?.nodes('StringLiteral').find((node) => names.includes(node.value.toLowerCase()) && isSet(node))
    if (!preset) continue
    const message = `The API route sets ${preset.value} too, and a route handler could not replace this one.`
    return { code: 'api-config', file: file!.path, line: lineOf(preset), message }
  }
  return undefined
}
