import type { ModuleExport } from '../../../../lib/analysis/exports.js'
import { hasDirective, withDirective } from '../../../../lib/source/directive.js'
import { outlineOf, type Unit } from '../../../../lib/source/outline.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { needAt, ownLoadFault, type Need } from '../../../shared/boundaries/own-needs.js'
import { unitsRunBy } from '../../../shared/boundaries/units-run.js'
import { pastPlainBarrels, usesIn, usesOf, type Use } from '../../../shared/boundaries/import-uses.js'
import { isHelperFile } from '../../../shared/helpers/locate.js'
import { extractUnits } from '../modules/extract.js'
import { repoint } from '../modules/repoint.js'
import type { ProjectEditor } from '../modules/project-editor.js'

const serverEntries = ({ entries, project }: ProjectEditor): string[] =>
  entries.filter((path) => !hasDirective(project.source(path)))

/** What the entries run on the server. */
function running({ project, boundaries }: ProjectEditor, entries: string[]): Map<SourceFile, Set<Unit>> {
  const roots = entries.map((path): [SourceFile, Unit[]] => [
    project.source(path)!,
    outlineOf(project.source(path)!).units,
  ])
  // The client helpers stand for `Router` and the like, which did nothing on the server before either.
  const isClientHelper = ({ real }: Use): boolean =>
    isHelperFile(project, real.path!) && hasDirective(project.source(real.path!))
  return unitsRunBy(project, roots, (use, from) => !boundaries.startsClient(from, use) && !isClientHelper(use))
}

/** What the entries load on the server, whether they use it or not. */
export function loadedOnServer(editor: ProjectEditor): SourceFile[] {
  const { project } = editor
  const files = new Set(serverEntries(editor).map((path) => project.source(path)!))
  for (const file of files) {
    for (const { direct } of usesIn(project, file)) {
      const next = direct.path ? project.source(direct.path) : undefined
      if (next && !hasDirective(next)) files.add(next)
    }
  }
  return [...files]
}

/** Gives 'use client' to the components that these files render and that need it. */
function markRendered(editor: ProjectEditor, files: Iterable<SourceFile>): boolean {
  const { project, boundaries } = editor
  const uses = [...files].flatMap((file) =>
    hasDirective(file) ? [] : usesIn(project, file).filter((use) => boundaries.startsClient(file, use)),
  )
  return editor.write(uses.map(({ real }) => [real.path!, withDirective(project.source(real.path!)!, project.style)]))
}

export const markRunning = (editor: ProjectEditor): boolean =>
  markRendered(editor, running(editor, serverEntries(editor)).keys())

export const markLoaded = (editor: ProjectEditor): boolean => markRendered(editor, loadedOnServer(editor))

/** Points server code past the barrels that would load client code on the server. */
export function bypassBarrels(editor: ProjectEditor): boolean {
  const { project, boundaries } = editor
  const files = new Set([...running(editor, serverEntries(editor)).keys()].filter((file) => !hasDirective(file)))
  const texts = new Map<string, string>()
  for (const file of files) {
    const bypassed = new Set<string | undefined>()
    for (const { direct, real } of usesIn(project, file)) {
      const next = direct.path ? project.source(direct.path) : undefined
      if (!next || hasDirective(next)) continue
      if (!boundaries.loadFaultOf(next.path)) files.add(next)
      else if (real.path !== direct.path) bypassed.add(direct.path)
    }
    if (bypassed.size > 0)
      texts.set(
        file.path,
        repoint(project, file, (source) => (bypassed.has(source.path) ? homeBehindBarrel(editor, source) : undefined)),
      )
  }
  return editor.write(texts)
}

/** Where an export of a barrel comes from. Undefined if the module is no barrel that an import could skip. */
export function homeBehindBarrel({ project }: ProjectEditor, source: ModuleExport): ModuleExport | undefined {
  const real = pastPlainBarrels(project, source)
  return real.path === source.path ? undefined : real
}

/** What in the running code itself cannot be server code, however the modules are arranged. */
function runningFault(editor: ProjectEditor, file: SourceFile, units: Set<Unit>): Need | undefined {
  const { project, boundaries } = editor
  for (const unit of units) {
    const own = ownLoadFault(project, file, unit)
    if (own) return { ...own, reason: `${own.reason}, in code that the server must run` }
    const opaque = usesOf(project, file, unit).find(
      (use) =>
        use.real.name === '*' &&
        use.real.path &&
        !boundaries.startsClient(file, use) &&
        hasDirective(project.source(use.real.path)),
    )
    if (opaque) return needAt(file, opaque.node, `takes all of the client module ${opaque.real.path} on the server`)
  }
  return undefined
}

function holdRoutesRunning(editor: ProjectEditor, file: SourceFile, need: Need): void {
  const fails = (entry: string): boolean => {
    const units = running(editor, [entry]).get(file)
    return (
      !!units && (!runningFault(editor, file, new Set(outlineOf(file).units)) || !!runningFault(editor, file, units))
    )
  }
  const failing = serverEntries(editor).filter(fails)
  const entries =
    failing.length > 0 ? failing : editor.entries.filter((entry) => editor.project.reachedFrom([entry]).has(file.path))
  editor.hold([...new Set(entries.flatMap((entry) => editor.movesOf(entry)))], 'client-code-on-server', need)
}

/** Holds the routes whose server code uses what only a client module may. */
export function holdClientCode(editor: ProjectEditor): boolean {
  for (const [file, units] of running(editor, serverEntries(editor))) {
    const fault = runningFault(editor, file, units)
    if (fault) holdRoutesRunning(editor, file, fault)
  }
  return editor.isHeld
}

/** Where server code takes a helper from a module that also has client code, gives that helper a module of its own. */
export function freeHelpers(editor: ProjectEditor): boolean {
  const all = running(editor, serverEntries(editor))
  for (const [file, units] of all) {
    const idle = outlineOf(file).units.filter((unit) => !units.has(unit))
    const fault = hasDirective(file)
      ? needAt(file, file.program, "has 'use client'")
      : editor.boundaries.loadFaultIn(file, idle)
    if (!fault) continue
    const path = extractUnits(editor, file, units)
    if (typeof path !== 'string') {
      holdRoutesRunning(editor, file, path)
      return true
    }
    repointTo(editor, [...all.keys()], file.path, path)
    return true
  }
  return false
}

/** Makes the files take from `part` what was moved there from `path`. */
export function repointTo(editor: ProjectEditor, files: SourceFile[], path: string, part: string): void {
  const { project } = editor
  const redirect = (source: ModuleExport): ModuleExport | undefined => {
    const real = pastPlainBarrels(project, source)
    const isMoved = real.path === part || (real.path === path && project.exportNames(part).has(real.name))
    return isMoved ? { ...real, path: part } : undefined
  }
  const others = files.filter((file) => file.path !== path)
  editor.write(others.map((file) => [file.path, repoint(project, project.source(file.path)!, redirect)]))
}

/** After every repair, holds the routes whose server code still loads something that fails there. */
export function holdLoadFaults(editor: ProjectEditor): void {
  for (const entry of serverEntries(editor)) {
    const fault = editor.boundaries.loadFaultOf(entry)
    if (fault)
      editor.hold(editor.movesOf(entry), 'client-code-on-server', {
        ...fault,
        reason: `${fault.reason}, and server code imports it`,
      })
  }
}
