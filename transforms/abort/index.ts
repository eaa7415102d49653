import { eachFile } from '../../lib/run/each-file.js'
import type { Step } from '../../lib/run/step.js'
import type { Callee } from './forwarding.js'
import { addAborts, addSignalParameters, mayFetchInEffect } from './rewrite.js'

/**
 * Gives each effect that waits for an answer an AbortController. In a file, `addAborts` finds the effects, chooses a
 * cure for each (`cures.ts`), and then edits. Functions of other files that are to take the signal are edited last.
 */
export const abortStep: Step = {
  transforms: ['abort'],
  run(context) {
    const { project, frozen } = context
    const paths = new Set(project.sourceFiles.filter((path) => mayFetchInEffect(path, project.text(path) ?? '')))
    const canEdit = (path: string): boolean =>
      project.isSourceFile(path) && !project.isOffLimits(path) && !frozen.has(path) && !paths.has(path)
    const callees: Callee[] = []
    const effects = eachFile(context, paths, (file) => {
      const result = addAborts(file, project, canEdit)
      callees.push(...result.callees)
      return result
    })
    const functions = eachFile(context, new Set(callees.map(({ file }) => file.path)), ({ path }) => ({
      text: addSignalParameters(callees.filter(({ file }) => file.path === path)),
    }))
    return {
      changes: [...effects.changes, ...functions.changes],
      findings: [...effects.findings, ...functions.findings],
    }
  },
}
