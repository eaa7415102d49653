import type { Finding } from '../../lib/findings/catalogue.js'
import { eachFile } from '../../lib/run/each-file.js'
import type { Step } from '../../lib/run/step.js'
import { lineOf } from '../../lib/source/source-file.js'
import { isHelperFile } from '../shared/helpers/locate.js'
import { Rewrite } from '../shared/helpers/rewrite.js'
import { planFile } from './plan.js'
import { findReadings, mayReadPath } from './readings.js'
import { applyPlan } from './rewrite.js'

/** Gives the optimistic pathname to the code that marks links. The wiring step then connects the links and pushes. */
export const optimisticLinksStep: Step = {
  transforms: ['optimistic-links'],
  run(context) {
    const { project } = context
    const isUnderApp = (path: string): boolean => project.routesReaching(path).some(({ router }) => router === 'app')
    const paths = project.sourceFiles.filter(
      (path) => mayReadPath(project.text(path)) && !isHelperFile(project, path) && isUnderApp(path),
    )
    return eachFile(context, paths, (file) => {
      const plan = planFile(project, file, findReadings(project, file))
      const rewrite = new Rewrite(project, file)
      applyPlan(rewrite, plan)
      const findings = [...new Set(plan.left)].map((node): Finding => ({
        code: 'mark-not-optimistic',
        file: file.path,
        line: lineOf(node),
        message: `What is made of \`${file.textOf(node)}\` here marks a link, and is also used for something else.`,
      }))
      return { text: rewrite.finish(), findings }
    })
  },
}
