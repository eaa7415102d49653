import { eachFile } from '../../lib/run/each-file.js'
import type { Step } from '../../lib/run/step.js'
import { addAborts, mayFetchInEffect } from './rewrite.js'

/**
 * Gives each effect that only reads an AbortController. In a file, `addAborts` finds the effects, plans each
 * (`plan.ts`: its requests, the way that an abort takes, and the reasons to leave it), and then edits.
 */
export const abortStep: Step = {
  transforms: ['abort'],
  run(context) {
    const { project } = context
    const hasAxios = project.sourceFiles.some((path) =>
      project.importsOf(path).some(({ specifier }) => specifier === 'axios'),
    )
    const paths = project.sourceFiles.filter((path) => mayFetchInEffect(path, project.text(path) ?? '', hasAxios))
    return eachFile(context, paths, (file) => addAborts(file, project))
  },
}
