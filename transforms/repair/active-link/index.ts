import type { Finding } from '../../../lib/findings/catalogue.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import type { Workspace } from '../../routes/client/modules/workspace.js'
import { specialNameOf } from '../../shared/boundaries/server-code.js'
import { runOnServer } from '../client/index.js'
import { appEntries, filesMatching, findingAt, workspaceOf, type Repair } from '../scope.js'
import { inlineReads, withPathVariable } from './hoist.js'
import { planActiveLinks } from './plan.js'
import { extractRegions, moveToClientFile } from './write.js'

function repairFile(workspace: Workspace, original: SourceFile): Finding[] {
  const findings: Finding[] = []
  const [inline] = inlineReads(workspace.project, original)
  let file = withPathVariable(workspace.project, original)
  for (const { root, staying, regions } of planActiveLinks(workspace.project, file)) {
    const [use] = staying
    const message = 'Markup that reads this header keeps what it had on the first page.'
    if (use) findings.push(findingAt('stale-path-header', original, inline ?? use, message))
    // Each move changes the file, so the next one is planned again.
    const plan = regions.length > 0 && planActiveLinks(workspace.project, file).find((item) => item.regions.length > 0)
    if (!plan) continue
    const { text, names, keepsDynamic } = extractRegions(workspace.project, file, plan)
    moveToClientFile(workspace, new SourceFile(file.path, text), names)
    file = workspace.project.source(file.path)!
    if (keepsDynamic)
      findings.push(findingAt('kept-per-request', original, inline ?? root, `<${names[0]}> marks the active link now.`))
  }
  return findings
}

/** A layout does not render again on a navigation, so a link that it marks from a request header goes stale. */
export const moveActiveLinks: Repair = ({ project, frozen }) => {
  const layouts = appEntries(project).filter((path) => /^(layout|template)$/.test(specialNameOf(path)))
  if (filesMatching(project, /next\/headers/, layouts).length === 0) return { changes: [], findings: [] }
  const workspace = workspaceOf(project)
  const files = [...runOnServer(project, layouts).keys()].filter(({ path }) => !frozen.has(path))
  const findings = files.flatMap((file) => repairFile(workspace, file))
  return { changes: workspace.result.changes ?? [], findings }
}
