import type { Project } from '../../../../lib/project/model.js'
import { hasDirective } from '../../../../lib/source/directive.js'
import { outlineOf, type Unit } from '../../../../lib/source/outline.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { privateVariablesIn } from '../../../shared/boundaries/environment.js'
import { needAt, type Need } from '../../../shared/boundaries/own-needs.js'
import { packageKind } from '../../../shared/boundaries/packages.js'
import { GraphSearch } from '../../../shared/boundaries/graph-search.js'
import { unitsRunBy } from '../../../shared/boundaries/units-run.js'
import { usesIn, usesOf } from '../../../shared/boundaries/import-uses.js'
import { soundsLikeSecret } from '../../../shared/name-guesses.js'
import { extractUnits } from '../modules/extract.js'
import { repoint } from '../modules/repoint.js'
import type { ProjectEditor } from '../modules/project-editor.js'
import { loadedOnServer, homeBehindBarrel, repointTo } from './server-graph.js'

/** What the moved routes run in the browser. */
function running(editor: ProjectEditor): Map<SourceFile, Set<Unit>> {
  const { project, entries } = editor
  const rendered = loadedOnServer(editor).flatMap((file) =>
    usesIn(project, file).flatMap(({ real }) => real.path ?? []),
  )
  const files = [...new Set([...entries, ...rendered])]
    .flatMap((path) => project.source(path) ?? [])
    .filter((file) => hasDirective(file))
  return unitsRunBy(
    project,
    files.map((file) => [file, outlineOf(file).units]),
    () => true,
  )
}

/** Where the units use a server package. A `require` or `import()` may be behind a test for the server, and does not count. */
function serverUse(project: Project, file: SourceFile, units: Iterable<Unit>, only = /./): Need | undefined {
  for (const unit of units) {
    for (const { node, real } of usesOf(project, file, unit)) {
      const isCall = node === unit && !/^(Import|Export(All|Specifier))/.test(unit.type)
      if (!real.path && !isCall && only.test(real.source) && packageKind(project, real.source, real.name) === 'server')
        return needAt(file, node, `uses ${real.source}`)
    }
  }
  return undefined
}

const readsSecret = (file: SourceFile): boolean => privateVariablesIn(file, file.program).some(soundsLikeSecret)

/** Tells whether a module loads one that passes the test. */
function loaderOf(project: Project, test: (file: SourceFile) => boolean): (path: string | undefined) => boolean {
  const search = new GraphSearch<string, true>((path, add) => {
    const file = project.source(path)
    if (file && test(file)) return true
    for (const { direct } of file ? usesIn(project, file) : []) if (direct.path) add(direct.path)
    return undefined
  })
  return (path) => !!path && !!search.from(path)
}

/** Points client code past the barrels that also lead to server code, and parts it from such code in the same module. */
export function shedServerCode(editor: ProjectEditor): boolean {
  const { project } = editor
  const dangers = [
    loaderOf(project, (file) => !!serverUse(project, file, outlineOf(file).units)),
    loaderOf(project, readsSecret),
  ]
  const all = running(editor)
  const texts = [...all.keys()].flatMap((file): [string, string][] => {
    const mixed = usesIn(project, file).filter(
      ({ direct, real, isForward }) => !isForward && dangers.some((loads) => loads(direct.path) && !loads(real.path)),
    )
    const barrels = new Set(mixed.map(({ direct }) => direct.path))
    return barrels.size > 0
      ? [
          [
            file.path,
            repoint(project, file, (source) =>
              barrels.has(source.path) ? homeBehindBarrel(editor, source) : undefined,
            ),
          ],
        ]
      : []
  })
  if (editor.write(texts)) return true

  for (const [file, units] of all) {
    const idle = outlineOf(file).units.filter((unit) => !units.has(unit))
    if (!serverUse(project, file, idle) || serverUse(project, file, units)) continue
    const path = extractUnits(editor, file, units)
    if (typeof path === 'string') repointTo(editor, [...all.keys()], file.path, path)
    else holdReaching(editor, path)
    return true
  }
  return false
}

function holdReaching(editor: ProjectEditor, need: Need): void {
  const entries = editor.entries.filter((entry) => editor.project.reachedFrom([entry]).has(need.file))
  editor.hold([...new Set(entries.flatMap((entry) => editor.movesOf(entry)))], 'server-code-in-browser', need)
}

/** Holds the routes whose client code uses what only `app/`'s server has. Anything else was in their bundle before. */
export function holdServerCode(editor: ProjectEditor): void {
  for (const file of running(editor).keys()) {
    const need = serverUse(editor.project, file, outlineOf(file).units, /^(next\/headers|server-only)$/)
    if (need) holdReaching(editor, { ...need, reason: `${need.reason}, and client code imports it` })
  }
}
