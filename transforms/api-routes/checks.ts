import picomatch from 'picomatch'
import type { Finding } from '../../lib/findings/catalogue.js'
import type { Project, Route } from '../../lib/project/model.js'
import { appFolderOf, pageExtensionOf } from '../shared/next/app-paths.js'
import { findI18n } from '../shared/next/i18n.js'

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
  // eslint-disable-next-line local/no-meaning-from-text -- JSON, whose keys under `functions` are globs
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
