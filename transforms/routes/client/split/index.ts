import { withoutDirective } from '../../../../lib/source/directive.js'
import { defaultComponent } from '../../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { isFunction, returnedValues, unwrap } from '../../../../lib/source/tree.js'
import { needAt } from '../../../shared/boundaries/own-needs.js'
import { serverRootsOf, specialNameOf } from '../../../shared/boundaries/server-code.js'
import { Workspace } from '../modules/workspace.js'
import { movesReaching, type Pass } from '../../pass.js'
import { splitEntry } from './entry.js'
import { documentLeakIn, splitRootLayout } from './root-layout.js'

/** Next.js strips a data function from a file only where that file is the page, so an importer would ship it. */
function holdImportersOfStayingPages(workspace: Workspace): void {
  const { stage, project } = workspace
  for (const { file: path } of stage.staying) {
    const file = project.source(path)
    const [root] = file ? serverRootsOf(file) : []
    const moves = root ? movesReaching(stage, path) : []
    if (moves.length > 0)
      workspace.hold(
        moves,
        'imports-staying-page',
        needAt(file!, root!, 'stays under pages/ with a data function, and this route imports it'),
      )
  }
}

function holdDocumentLeaks(workspace: Workspace): void {
  for (const path of workspace.entries.filter((entry) => workspace.project.rootLayouts.includes(entry))) {
    const leak = documentLeakIn(workspace, path)
    if (leak) workspace.hold(workspace.movesOf(path), 'document-code-in-browser', leak)
  }
}

/** A page that only writes a feed, or redirects, shows nothing. Its component is not worth a client file. */
function keepBlankPagesWhole(workspace: Workspace): void {
  const pages = workspace.stage.moves.flatMap(({ route, page }) => (route.data && workspace.project.source(page)) || [])
  const isBlank = (file: SourceFile): boolean => {
    const component = defaultComponent(file)
    if (!isFunction(component)) return false
    const statements = component.body.type === 'BlockStatement' ? component.body.body : []
    return (
      statements.every(({ type }) => type === 'ReturnStatement') &&
      returnedValues(component).every((value) => unwrap(value).type === 'NullLiteral')
    )
  }
  workspace.write(pages.filter(isBlank).map((file) => [file.path, withoutDirective(file)]))
}

function splitAll(workspace: Workspace, entries: string[]): void {
  const { stage, project, boundaries } = workspace
  for (const path of entries) {
    const move = stage.moves.find(({ page }) => page === path)
    const fault = project.rootLayouts.includes(path)
      ? splitRootLayout(workspace, path)
      : splitEntry(workspace, path, move, !!boundaries.needOfEntry(project.source(path)!))
    if (fault) workspace.hold(workspace.movesOf(path), 'unsplittable-page', fault)
  }
}

/** Leaves each page and layout all server code or all client code, with only the exports that Next.js accepts. */
export const splitPages: Pass = (stage) => {
  const workspace = new Workspace(stage)
  holdImportersOfStayingPages(workspace)
  holdDocumentLeaks(workspace)
  keepBlankPagesWhole(workspace)
  const { project } = workspace
  const entries = workspace.entries.filter((path) => /^(page|layout|not-found)$/.test(specialNameOf(path)))
  const importsEntry = (path: string): boolean =>
    project.importsOf(path).some(({ target }) => entries.includes(target ?? ''))
  // A page that imports another is judged once that one is divided.
  splitAll(
    workspace,
    entries.filter((path) => !importsEntry(path)),
  )
  for (const path of entries.filter(importsEntry)) splitAll(workspace, [path])
  return workspace.result
}
