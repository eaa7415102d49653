// A workspace package gets its own copy of the helpers, and has no root layout or `_app` in which to connect them.
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import type { Step } from '../../../lib/run/step.js'
import { addHelpers } from '../../shared/helpers/install.js'
import { needsBridge, needsTracker } from '../../shared/next/navigation-facts.js'

function needsWiring(project: Project, changes: FileChange[]): boolean {
  const changed = project.with(changes)
  const whole = changed.with(addHelpers(changed))
  return needsBridge(whole) || needsTracker(whole)
}

/** In a package, the step leaves alone each file whose new code would work only once it is connected. */
export const withoutWiringInPackage = (step: Step): Step => ({
  ...step,
  run(context) {
    const { project } = context
    const frozen = new Set(context.frozen)
    const left: Finding[] = []
    for (;;) {
      const result = step.run({ ...context, frozen })
      if (!context.isPackage || needsWiring(project, []) || !needsWiring(project, result.changes))
        return { ...result, findings: [...result.findings, ...left] }
      const edited = result.changes.filter(({ path }) => project.has(path) && !frozen.has(path))
      const alone = edited.filter((change) => needsWiring(project, [change]))
      if (edited.length === 0) throw new Error('its helpers would need a root layout, which a package lacks')
      for (const { path } of alone.length > 0 ? alone : edited) {
        const line = project.importsOf(path).find(({ specifier }) => specifier === 'next/router')?.line ?? 1
        frozen.add(path)
        left.push({
          code: 'needs-the-app',
          file: path,
          line,
          message: 'It listens to navigations, or navigates in a way that only the app can follow.',
        })
      }
    }
  },
})
