import type { Finding } from '../findings/catalogue.js'
import type { SourceFile } from '../source/source-file.js'
import { headlineOf } from './headline.js'
import type { StepContext, StepResult } from './step.js'

export interface FileResult {
  text?: string
  findings?: Finding[]
}

/** Rewrites files one at a time. A rewrite that throws leaves its file as it is, with a finding. */
export function eachFile(
  { project, frozen }: StepContext,
  paths: Iterable<string>,
  rewrite: (file: SourceFile) => FileResult | undefined,
): StepResult {
  const result: StepResult = { changes: [], findings: [] }
  for (const path of paths) {
    const file = frozen.has(path) ? undefined : project.source(path)
    if (!file) continue
    try {
      const { text, findings = [] } = rewrite(file) ?? {}
      if (text !== undefined && text !== file.text) result.changes.push({ path, text })
      result.findings.push(...findings)
    } catch (error) {
      const cause = headlineOf(error)
      result.findings.push({ code: 'failed-check', file: path, line: 1, message: `The rewrite failed: ${cause}.` })
    }
  }
  return result
}
