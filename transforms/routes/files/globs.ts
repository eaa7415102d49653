import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { lineOf } from '../../../lib/source/source-file.js'
import { rewriteList, type Code } from '../../../lib/source/statements.js'
import { quoted, type Style } from '../../../lib/source/style.js'
import { calleeName, closest, isCall, parentOf } from '../../../lib/source/tree.js'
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
  if (/@source\s+['"][^'"]*\bapp\b/.test(text)) return []
  const edited = text.replace(
    /^@source\s+['"][^'"]*\bpages\b.*(\r?\n)/gm,
    (line) => line.replace(/\bpages\b/, 'app') + line,
  )
  return edited === text ? [] : [{ path, text: edited }]
}

/** Code that lists the files of `pages/`, as a sitemap script does. */
function findReaders(project: Project, path: string): Finding[] {
  const mayRead = /['"`](\.\/|\/)?(src\/)?pages(\/[^'"`]*\*|['"`])/.test(project.text(path) ?? '')
  const file = mayRead && !STYLE_CONFIG.test(path) && !isTestFile(path) ? project.source(path) : undefined
  const reader = file?.nodes('StringLiteral').find((literal) => {
    const call = closest(literal, isCall)
    const isFileCall = call && /glob|^(fg|sync|readdir\w*|join|resolve)$/i.test(calleeName(call) ?? '')
    return forApp(literal.value) && isFileCall && parentOf(literal)?.type !== 'ImportDeclaration'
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
  findings: project.sourceFiles.flatMap((path) => findReaders(project, path)),
})
