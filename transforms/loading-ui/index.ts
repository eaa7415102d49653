import type { Project } from '../../lib/project/model.js'
import { eachFile, type FileResult } from '../../lib/run/each-file.js'
import type { Step } from '../../lib/run/step.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { appendChild, bodiesOf } from '../shared/edits/append-child.js'
import { importersOfHelper } from '../shared/helpers/locate.js'
import { Rewrite } from '../shared/helpers/rewrite.js'
import { addLoadingFiles } from './loading-files.js'
import { findOwnLoader } from './own-loader.js'

const LOADER = 'app-router/navigation-loader'

function mountLoader(project: Project, layout: SourceFile): FileResult {
  const reached = project.reachedFrom([layout.path])
  if (importersOfHelper(project, LOADER).some((path) => reached.has(path))) return {}
  const own = findOwnLoader(project, layout)
  if (own) return { findings: [own] }
  const bodies = bodiesOf(layout)
  if (bodies.length === 0) {
    const message = 'This root layout renders no <body> of its own.'
    return { findings: [{ code: 'no-loader', file: layout.path, line: 1, message }] }
  }
  const rewrite = new Rewrite(project, layout)
  for (const body of bodies) appendChild(rewrite, body, `<${rewrite.helper(LOADER, 'NavigationLoader')} />`)
  return { text: rewrite.finish() }
}

/** Adds a loader to each root layout, and the `loading` files that cost nothing. The wiring step connects the loader. */
export const loadingUiStep: Step = {
  transforms: ['loading-ui'],
  run(context) {
    const { project } = context
    const loaders = eachFile(context, project.rootLayouts, (layout) => mountLoader(project, layout))
    const files = addLoadingFiles(context)
    if (project.rootLayouts.length === 0) {
      const file = project.appFile ?? 'package.json'
      loaders.findings.push({ code: 'no-loader', file, line: 1, message: 'No route is under app/ yet.' })
    }
    return { changes: [...loaders.changes, ...files.changes], findings: [...loaders.findings, ...files.findings] }
  },
}
