import type { Finding } from '../../lib/findings/catalogue.js'
import type { FileChange, Project } from '../../lib/project/model.js'
import type { StepContext } from '../../lib/run/step.js'
import { routesStep } from '../routes/index.js'
import { extendInclude } from '../shared/edits/globs.js'
import { allowForNull } from '../shared/edits/nullable.js'
import { isHelperFile } from '../shared/helpers/locate.js'
import { Rewrite } from '../shared/helpers/rewrite.js'

/** Whether the handlers are all that `app/` will hold. If a page moves too, `routes` deals with what follows from that. */
export function opensAppFolder(context: StepContext, after: Project): boolean {
  if (context.project.routes.some(({ router }) => router === 'app')) return false
  if (!context.selected.has('routes')) return true
  const { routes = [] } = routesStep.run({ ...context, project: after, frozen: new Set() })
  return routes.every(({ status }) => status === 'stayed')
}

export function findLostErrorPage({ routes }: Project): Finding | undefined {
  const page = routes.find(({ id }) => id === '/404') ?? routes.find(({ id }) => id === '/_error')
  const message = 'No page moves, so nothing under app/ would stand for this one.'
  return page && { code: 'api-not-found-page', file: page.file, line: 1, message }
}

export function noteBareErrorPage({ appFile }: Project): Finding[] {
  const message = 'It is no longer rendered for an unknown URL.'
  return appFile ? [{ code: 'api-bare-not-found', file: appFile, line: 1, message }] : []
}

/** Keeps the types of the app as they were, now that it has both folders. */
export function adaptTypes(project: Project): FileChange[] {
  const hasPages = project.files.some((path) => path.startsWith(`${project.sourceRoot}pages/`))
  const nullable = (hasPages ? project.sourceFilesMatching(/next\/navigation/) : []).flatMap((path) => {
    const file = project.source(path)
    if (!file?.isTypeScript || isHelperFile(project, path)) return []
    const rewrite = new Rewrite(project, file)
    allowForNull(rewrite, ['usePathname', 'useParams', 'useSearchParams'])
    return rewrite.edits.isEmpty ? [] : { path, text: rewrite.finish() }
  })
  return [...nullable, ...['tsconfig.json', 'jsconfig.json'].flatMap((path) => extendInclude(project, path))]
}
