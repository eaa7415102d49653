import type { Finding } from '../../../lib/findings/catalogue.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import type { ProjectEditor } from '../../routes/client/modules/project-editor.js'
import { specialNameOf } from '../../shared/boundaries/server-code.js'
import { runOnServer } from '../client/index.js'
import { appEntries, filesMatching, findingAt, editorOf, type Repair } from '../scope.js'
import { inlineReads, withPathVariable } from './hoist.js'
import { planActiveLinks } from './plan.js'
import { extractRegions, moveToClientFile } from './write.js'

function repairFile(editor: ProjectEditor, original: SourceFile): Finding[] {
  const findings: Finding[] = []
  const [inline] = inlineReads(editor.project, original)
  let file = withPathVariable(editor.project, original)
  for (const { root, staying, regions } of planActiveLinks(editor.project, file)) {
    const [use] = staying
    const message = 'Markup that reads this header keeps what it had on the first page.'
    if (use) findings.push(findingAt('stale-path-header', original, inline ?? use, message))
    // Each move changes the file, so the next one is planned again.
    const plan = regions.length > 0 && planActiveLinks(editor.project, file).find((item) => item.regions.length > 0)
    if (!plan) continue
    const { text, names, keepsDynamic } = extractRegions(editor.project, file, plan)
    moveToClientFile(editor, new SourceFile(file.path, text), names)
    file = editor.project.source(file.path)!
    if (keepsDynamic)
      findings.push(findingAt('kept-per-request', original, inline ?? root, `<${names[0]}> marks the active link now.`))
  }
  return findings
}

/** A layout does not render again on a navigation, so a link that it marks from a request header goes stale. */
export const moveActiveLinks: Repair = ({ project, frozen }) => {
  const layouts = appEntries(project).filter((path) => /^(layout|template)$/.test(specialNameOf(path)))
  if (filesMatching(project, /next\/headers/, layouts).length === 0) return { changes: [], findings: [] }
  const editor = editorOf(project)
  const files = [...runOnServer(project, layouts).keys()].filter(({ path }) => !frozen.has(path))
  const findings = files.flatMap((file) => repairFile(editor, file))
  return { changes: editor.result.changes ?? [], findings }
}
