import { exportsOf } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import type { Workspace } from '../../routes/client/modules/workspace.js'
import { splitEntry } from '../../routes/client/split/entry.js'
import type { Need } from '../../shared/boundaries/own-needs.js'

/** Whether it exports what Next.js refuses in a client file. */
export const exportsMetadata = (file: SourceFile): boolean =>
  exportsOf(file).some(({ name }) => /^(metadata|viewport|generate(Metadata|Viewport|StaticParams))$/.test(name))

/** Moves the component of a page or a layout to a client file, and leaves its server exports. Returns why it cannot. */
export function splitOffClient(workspace: Workspace, path: string): Need | undefined {
  const route = workspace.project.routes.find(({ file }) => file === path)
  // A page under app/ is given props, as one with a data function is, and must keep them.
  const move = route && {
    route: { ...route, data: 'getStaticProps' as const },
    page: path,
    folder: '',
    isPerRequest: false,
  }
  const before = workspace.project.text(path)!
  const fault = splitEntry(workspace, path, move, true)
  if (fault) workspace.write([[path, before]])
  return fault
}
