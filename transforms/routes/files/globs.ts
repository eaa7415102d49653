import { valueAt } from '../../../lib/analysis/value.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { lineOf } from '../../../lib/source/source-file.js'
import { rewriteList, type Code } from '../../../lib/source/statements.js'
import { quoted, type Style } from '../../../lib/source/style.js'
import { closest, isCall } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { isTestFile } from '../../shared/next/test-files.js'
import { extendInclude, forApp, namesApp } from '../../shared/edits/globs.js'
import type { Pass } from '../pass.js'

const STYLE_CONFIG = /^(tailwind|postcss|purgecss|windi|panda|uno)\.config\.[cm]?[jt]s$/

function extendStyleConfig(project: Project, path: string): FileChange[] {
  const file = project.source(path)
  if (!file) return []
  const edits = new Edits(file)
  for (const list of file.nodes('ArrayExpression')) {
    const items = list.elements.filter((item) => item !== null)
    const globs = items.filter((item) => item.type === 'StringLiteral')
    if (namesApp(globs.map(({ value }) => value))) continue
    const added = globs.flatMap((glob) => {
      const [twin, quote] = [forApp(glob.value), file.text[glob.start!] as Style['quote']]
      return twin ? [[glob, [quoted(twin, { quote }), [glob]] as Code[]] as const] : []
    })
    rewriteList(edits, items, new Map(added))
  }
  return edits.isEmpty ? [] : [{ path, text: edits.toString() }]
}

function extendSources(project: Project, path: string): FileChange[] {
  const text = project.text(path) ?? ''
  // eslint-disable-next-line local/no-meaning-from-text -- a stylesheet
  if (/@source\s+['"][^'"]*\bapp\b/.test(text)) return []
  const edited = text.replace(
    /^@source\s+['"][^'"]*\bpages\b.*(\r?\n)/gm,
    (line) => line.replace(/\bpages\b/, 'app') + line,
  )
  return edited === text ? [] : [{ path, text: edited }]
}

const MAY_NAME_PAGES = /['"`](\.\/|\/)?(src\/)?pages(\/[^'"`]*\*|['"`])/
const FILE_PACKAGE = /glob|^(node:)?(path|fs)(\/|$)|^(fs-extra|graceful-fs|recursive-readdir)$/

/** Code that lists the files of `pages/`, as a sitemap script does with `globby('pages/**')`. */
function findReaders(project: Project, path: string): Finding[] {
  const file = STYLE_CONFIG.test(path) || isTestFile(path) ? undefined : project.source(path)
  const reader = file?.nodes('StringLiteral').find((literal) => {
    const call = forApp(literal.value) ? closest(literal, isCall) : undefined
    const callees = call ? valuesOf(project).of(valueAt(file, call.callee)) : []
    return callees.some(({ library }) => FILE_PACKAGE.test(library?.source ?? ''))
  })
  return reader
    ? [{ code: 'names-pages-folder', file: path, line: lineOf(reader), message: `It reads ${reader.value}.` }]
    : []
}

/** Config that lists `pages/` by name must list `app/` too, or the moved pages lose their styles and their types. */
export const extendGlobs: Pass = ({ project }) => ({
  changes: project.files.flatMap((path) => {
    if (STYLE_CONFIG.test(path)) return extendStyleConfig(project, path)
    if (/^[jt]sconfig\.json$/.test(path)) return extendInclude(project, path)
    return path.endsWith('.css') ? extendSources(project, path) : []
  }),
  findings: project.sourceFilesMatching(MAY_NAME_PAGES).flatMap((path) => findReaders(project, path)),
})
