// A Docker build that lists the folders to copy, or to allow, sees none that a run creates.
import type { Project } from '../../../lib/project/model.js'
import { noticeAt, type Outcome, type ToolFile } from './rewrite.js'

/** `COPY --from=base /site/pages ./pages`, and `!pages` in a `.dockerignore`. */
const LISTS_PAGES =
  /^[ \t]*(?:(?:COPY|ADD)[ \t]+(?:--\S+[ \t]+)*(?:\S+[ \t]+)*?|!)(?:\S*\/)?pages(?:\/\*{0,2})?(?![^\s"]).*/gim

/** The folders beside `pages/` that are new. */
function newFolders(before: Project, after: Project): string[] {
  const root = after.sourceRoot
  const folders = after.filesStartingWith(root).flatMap((path) => /^([^/]+)\//.exec(path.slice(root.length))?.[1] ?? [])
  return [...new Set(folders)].filter((folder) => before.filesStartingWith(`${root}${folder}/`).length === 0)
}

export function updateDocker(file: ToolFile, before: Project, after: Project): Outcome {
  const outcome: Outcome = { replacements: [], findings: [] }
  const lines = [...file.text.matchAll(LISTS_PAGES)].filter(([line]) => !file.prefix || line.includes(file.prefix))
  const added = lines.length > 0 ? newFolders(before, after) : []
  const isKept = after.filesStartingWith(`${after.sourceRoot}pages/`).length > 0
  if (added.length === 0 && isKept) return outcome
  for (const { index, 0: line } of lines) {
    const paths = line
      .trim()
      .replace(/^(COPY|ADD)\s+/i, '')
      .split(/\s+/)
      .filter((word) => !word.startsWith('--'))
    if (paths.every((path) => /(^!?|\/)pages(\/\*{0,2})?$/.test(path))) {
      const copies = [...added, ...(isKept ? ['pages'] : [])].map((folder) =>
        line.replace(/\bpages(?=[/*]*(\s|$))/g, folder),
      )
      const text = copies
        .filter((copy) => copy === line || !file.text.split(/\r?\n/).includes(copy))
        .join(/\r?\n/.exec(file.text)?.[0] ?? '\n')
      outcome.replacements.push({ start: index, end: index + line.length, text })
    } else {
      const needs = added.map((folder) => `\`${after.sourceRoot}${folder}/\``).join(' and ')
      outcome.findings.push(
        noticeAt(
          file,
          index,
          `It copies \`pages/\`${isKept ? '' : ', which is gone'}. The build needs ${needs || '`app/`'}.`,
        ),
      )
    }
  }
  return outcome
}
