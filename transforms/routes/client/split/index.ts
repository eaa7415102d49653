import { withoutDirective } from '../../../../lib/source/directive.js'
import { defaultComponent } from '../../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { isFunction, returnedValues, unwrap } from '../../../../lib/source/tree.js'
import { needAt } from '../../../shared/boundaries/own-needs.js'
import { serverRootsOf, specialNameOf } from '../../../shared/boundaries/server-code.js'
import { ProjectEditor } from '../modules/project-editor.js'
import { movesReaching, type Pass } from '../../pass.js'
import { splitEntry } from './entry.js'
import { documentLeakIn, splitRootLayout } from './root-layout.js'

/** Next.js strips a data function from a file only where that file is the page, so an importer would ship it. */
function holdImportersOfStayingPages(editor: ProjectEditor): void {
  const { stage, project } = editor
  for (const { file: path } of stage.staying) {
    const file = project.source(path)
    const [root] = file ? serverRootsOf(file) : []
    const moves = root ? movesReaching(stage, path) : []
    if (moves.length > 0)
      editor.hold(
        moves,
        'imports-staying-page',
        needAt(file!, root!, 'stays under pages/ with a data function, and this route imports it'),
      )
  }
}

function holdDocumentLeaks(editor: ProjectEditor): void {
  for (const path of editor.entries.filter((entry) => editor.project.rootLayouts.includes(entry))) {
    const leak = documentLeakIn(editor, path)
    if (leak) editor.hold(editor.movesOf(path), 'document-code-in-browser', leak)
  }
}

/** A page that only writes a feed, or redirects, shows nothing. Its component is not worth a client file. */
function keepBlankPagesWhole(editor: ProjectEditor): void {
  const pages = editor.stage.moves.flatMap(
    ({ route, page, loadsInLayout }) => (route.data && !loadsInLayout && editor.project.source(page)) || [],
  )
  const isBlank = (file: SourceFile): boolean => {
    const component = defaultComponent(file)
    if (!isFunction(component)) return false
    const statements = component.body.type === 'BlockStatement' ? component.body.body : []
    return (
      statements.every(({ type }) => type === 'ReturnStatement') &&
      returnedValues(component).every((value) => unwrap(value).type === 'NullLiteral')
    )
  }
  editor.write(pages.filter(isBlank).map((file) => [file.path, withoutDirective(file)]))
}

function splitAll(editor: ProjectEditor, entries: string[]): void {
  const { stage, project, boundaries } = editor
  for (const path of entries) {
    const move = stage.moves.find(({ page }) => page === path)
    const fault = project.rootLayouts.includes(path)
      ? splitRootLayout(editor, path)
      : splitEntry(editor, path, move, !!boundaries.needOfEntry(project.source(path)!))
    if (fault) editor.hold(editor.movesOf(path), 'unsplittable-page', fault)
  }
}

/** Leaves each page and layout all server code or all client code, with only the exports that Next.js accepts. */
export const splitPages: Pass = (stage) => {
  const editor = new ProjectEditor(stage)
  holdImportersOfStayingPages(editor)
  holdDocumentLeaks(editor)
  keepBlankPagesWhole(editor)
  const { project } = editor
  const entries = editor.entries.filter((path) => /^(page|layout|not-found)$/.test(specialNameOf(path)))
  const importsEntry = (path: string): boolean =>
    project.importsOf(path).some(({ target }) => entries.includes(target ?? ''))
  // A page that imports another is judged once that one is divided.
  splitAll(
    editor,
    entries.filter((path) => !importsEntry(path)),
  )
  for (const path of entries.filter(importsEntry)) splitAll(editor, [path])
  return editor.result
}
