import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Project } from '../../../lib/project/model.js'
import { hasDirective, withDirective } from '../../../lib/source/directive.js'
import { outlineOf, type Unit } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import type { ProjectEditor } from '../../routes/client/modules/project-editor.js'
import { needAt, type Need } from '../../shared/boundaries/own-needs.js'
import { serverRootsOf, specialNameOf } from '../../shared/boundaries/server-code.js'
import { unitsRunBy } from '../../shared/boundaries/units-run.js'
import { usesOf, type Use } from '../../shared/boundaries/import-uses.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { appEntries, editorOf, type Repair } from '../scope.js'
import { exportsMetadata, splitOffClient } from './entry.js'
import { faultIn } from './faults.js'
import { serverOnlyReason, staysOnSide } from './server-only.js'

type Running = Map<SourceFile, Set<Unit>>

/** What the entries run on the server, outermost first. */
export function runOnServer(project: Project, entries: readonly string[]): Running {
  const files = entries.flatMap((path) => project.source(path) ?? []).filter((file) => !hasDirective(file))
  return unitsRunBy(
    project,
    files.map((file) => [file, outlineOf(file).units]),
    staysOnSide(project),
  )
}

const makesLazyComponent = ({ real: { source, name } }: Use): boolean =>
  source === 'next/dynamic' || (source === 'react' && name === 'lazy')

/** Why server code could not use the module as it does, if it were a client module. */
function valueTakenFrom(project: Project, running: Running, path: string): string | undefined {
  for (const [file, units] of running) {
    const taken = [...units]
      .flatMap((unit) => {
        const uses = usesOf(project, file, unit)
        // The `import()` of a lazy component is only rendered.
        return uses.some(makesLazyComponent) ? uses.filter(({ node }) => node !== unit) : uses
      })
      .find(({ real, isTag, isForward }) => real.path === path && !isTag && !(isForward && real.name === 'default'))
    if (taken) return `${file.path} uses its \`${taken.real.name}\` on the server`
  }
  return undefined
}

/** Returns why the file cannot become client code. */
function makeClient(editor: ProjectEditor, running: Running, file: SourceFile): string | undefined {
  const { project } = editor
  const outline = outlineOf(file)
  if (appEntries(project).includes(file.path) && serverRootsOf(file).length > 0) {
    const reason = serverOnlyReason(project, file, outline.unitsExporting('default'))
    const fault = reason ? undefined : splitOffClient(editor, file.path)
    return reason ?? (fault && `it ${fault.reason}`)
  }
  if (file.nodes('ExportAllDeclaration').length > 0) return 'it has `export *`'
  const reason = serverOnlyReason(project, file, outline.units) ?? valueTakenFrom(project, running, file.path)
  if (!reason) editor.write([[file.path, withDirective(file, project.style)]])
  return reason
}

function nextFault(project: Project, running: Running, judged: Set<string>): [SourceFile, Need] | undefined {
  const entries = appEntries(project)
  for (const file of entries.flatMap((path) => project.source(path) ?? [])) {
    if (judged.has(file.path)) continue
    if (hasDirective(file) && exportsMetadata(file))
      return [file, needAt(file, file.program, "has 'use client' and an export that only a server file may have")]
    if (!hasDirective(file) && specialNameOf(file.path).endsWith('error'))
      return [file, needAt(file, file.program, 'is an error boundary')]
  }
  for (const [file, units] of running) {
    const fault = judged.has(file.path) || isHelperFile(project, file.path) ? undefined : faultIn(project, file, units)
    if (fault) return [file, fault]
  }
  return undefined
}

/** Adds 'use client' where server code would fail without it. The outermost goes first, and may settle those below. */
export const addDirectives: Repair = ({ project: start, frozen }) => {
  const editor = editorOf(start)
  const judged = new Set(frozen)
  const findings: Finding[] = []
  for (;;) {
    const { project } = editor
    const running = runOnServer(project, appEntries(project))
    const [file, need] = nextFault(project, running, judged) ?? []
    if (!file || !need) return { changes: editor.result.changes ?? [], findings }
    judged.add(file.path)
    const reason = makeClient(editor, running, file)
    if (reason && start.has(file.path))
      findings.push({
        code: 'needs-client',
        file: file.path,
        line: need.line,
        message: `It ${need.reason}, but ${reason}.`,
      })
  }
}
