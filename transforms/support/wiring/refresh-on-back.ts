import { posix } from 'node:path'
import type { FileChange, Project } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { appendChild, bodiesOf } from '../../shared/edits/append-child.js'
import { importersOfHelper } from '../../shared/helpers/locate.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'

const HELPER = 'app-router/refresh-on-back'

/** The root layout above the folder `root`. */
const rootLayoutOf = (project: Project, root: string): SourceFile | undefined =>
  project.source(project.rootLayouts.find((path) => root.startsWith(posix.dirname(path))) ?? '')

/** Has Back and Forward ask the server, unless the app already renders `<RefreshOnBack />`. */
export function mountRefreshOnBack(project: Project, root: string): FileChange[] {
  const file = rootLayoutOf(project, root)
  const body = file && bodiesOf(file)[0]
  if (!file || !body || importersOfHelper(project, HELPER).length > 0) return []
  const rewrite = new Rewrite(project, file)
  appendChild(rewrite, body, `<${rewrite.helper(HELPER, 'RefreshOnBack')} />`)
  return [{ path: file.path, text: rewrite.finish() }]
}
