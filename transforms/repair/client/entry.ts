import { exportsOf } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import type { ProjectEditor } from '../../routes/client/modules/project-editor.js'
import { splitEntry } from '../../routes/client/split/entry.js'
import type { Need } from '../../shared/boundaries/own-needs.js'

/** Whether it exports what Next.js refuses in a client file. */
export const exportsMetadata = (file: SourceFile): boolean =>
  exportsOf(file).some(({ name }) => /^(metadata|viewport|generate(Metadata|Viewport|StaticParams))$/.test(name))

/** Moves the component of a page or a layout to a client file, and leaves its server exports. Returns why it cannot. */
export function splitOffClient(editor: ProjectEditor, path: string): Need | undefined {
  const route = editor.project.routes.find(({ file }) => file === path)
  // A page under app/ is given props, as one with a data function is, and must keep them.
  const move = route && {
    route: { ...route, data: 'getStaticProps' as const },
    page: path,
    folder: '',
    isPerRequest: false,
  }
  const before = editor.project.text(path)!
  const fault = splitEntry(editor, path, move, true)
  if (fault) editor.write([[path, before]])
  return fault
}
