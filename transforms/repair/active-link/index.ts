import type { Finding } from '../../../lib/findings/catalogue.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { specialNameOf } from '../../routes/boundaries/server-code.js'
import { runOnServer } from '../client/index.js'
import { appEntries, filesMatching, findingAt, workspaceOf, type Repair } from '../scope.js'
import { planActiveLinks } from './plan.js'
import { extractRegions, moveToClientFile } from './write.js'

/** A layout does not render again on a navigation, so a link that it marks from a request header goes stale. */
export const moveActiveLinks: Repair = ({ project, frozen }) => {
  const layouts = appEntries(project).filter((path) => /^(layout|template)$/.test(specialNameOf(path)))
  if (filesMatching(project, /next\/headers/, layouts).length === 0) return { changes: [], findings: [] }
  const workspace = workspaceOf(project)
  const findings: Finding[] = []
  for (const original of runOnServer(project, layouts).keys()) {
    if (frozen.has(original.path)) continue
    const plans = planActiveLinks(project, original)
    for (const {
      staying: [use],
    } of plans)
      if (use)
        findings.push(
          findingAt(
            'stale-path-header',
            original,
            use,
            `\`${original.textOf(use)}\` keeps the value of the first page.`,
          ),
        )
    // Each move changes the file, so the next one is planned again.
    for (const { root } of plans.filter(({ regions }) => regions.length > 0)) {
      const file = workspace.project.source(original.path)!
      const plan = planActiveLinks(workspace.project, file).find(({ regions }) => regions.length > 0)
      if (!plan) break
      const { text, names, keepsDynamic } = extractRegions(workspace.project, file, plan)
      moveToClientFile(workspace, new SourceFile(file.path, text), names)
      if (keepsDynamic)
        findings.push(findingAt('kept-per-request', original, root, `<${names[0]}> marks the active link now.`))
    }
  }
  return { changes: workspace.result.changes ?? [], findings }
}
