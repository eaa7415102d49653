import type { FileChange, Project } from '../../../lib/project/model.js'
import { UNPREFETCHED_LINK } from '../../shared/edits/link-source.js'
import { helperPath } from '../../shared/helpers/locate.js'

/** MDX is not parsed, so none of its hrefs is known. Each file takes the `Link` that never prefetches. */
export function repointMdxLinks(project: Project, files: ReadonlySet<string>): FileChange[] {
  const helper = helperPath(project, UNPREFETCHED_LINK)
  return [...files].flatMap((path): FileChange[] => {
    const imports = path.endsWith('.mdx')
      ? project.importsOf(path).filter((item) => item.specifier === 'next/link')
      : []
    if (imports.length === 0) return []
    const lines = project.text(path)!.split('\n')
    const specifier = project.specifierFor(path, helper)
    for (const { line } of imports) {
      // An import may have several lines.
      const at = lines.findIndex((text, index) => index >= line - 1 && text.includes('next/link'))
      lines[at] = lines[at]!.replace('next/link', specifier)
    }
    return [{ path, text: lines.join('\n') }]
  })
}
