import type { Finding } from '../../lib/findings/catalogue.js'
import type { Route } from '../../lib/project/model.js'
import { eachFile } from '../../lib/run/each-file.js'
import type { Step, StepContext, StepResult } from '../../lib/run/step.js'
import { createBeside, fileBeside } from '../shared/edits/segment-file.js'
import { importersOfHelper } from '../shared/helpers/locate.js'
import { Rewrite } from '../shared/helpers/rewrite.js'
import { chosenPages } from './scope.js'
import { REMOUNT, wrapChildren } from './template.js'

function remount(context: StepContext, route: Route): StepResult {
  const { project, frozen } = context
  const skipped = (file: string, message: string): Finding[] => [
    { code: 'remount-skipped', file, line: 1, message, routes: [route.id] },
  ]
  if (route.router === 'pages')
    return { changes: [], findings: skipped(route.file, 'The route is still under pages/.') }

  const template = fileBeside(route, 'template')
  if (!template) {
    const change = createBeside(project, route, 'template', REMOUNT, 'Remount')
    const isWritable = !frozen.has(change.path) && !project.isOffLimits(change.path)
    return isWritable
      ? { changes: [change], findings: [] }
      : { changes: [], findings: skipped(route.file, `${change.path} cannot be written.`) }
  }
  return eachFile(context, importersOfHelper(project, REMOUNT).includes(template) ? [] : [template], (file) => {
    const rewrite = new Rewrite(project, file)
    if (wrapChildren(rewrite)) return { text: rewrite.finish() }
    return { findings: skipped(template, 'This template does not simply render its children.') }
  })
}

/** Resets the state of the routes that `--routes` names on every change of URL, through a keyed wrapper in a template. */
export const remountStep: Step = {
  transforms: ['remount'],
  run(context) {
    const results = chosenPages(context.project.routes, context.routeFilters).map((route) => remount(context, route))
    return { changes: results.flatMap(({ changes }) => changes), findings: results.flatMap(({ findings }) => findings) }
  },
}
