import type { Project } from '../../../lib/project/model.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { stringsBehind, stringsIn } from '../../../lib/analysis/written.js'

/** `#__next`, `body > div`, and `body { display: flex }` or its Tailwind form. */
const CSS_FOR_WRAPPER =
  /(?<![\w/])__next(?![\w.-])|(?<![</\w.-])body\s*>|\bbody\s*\{[^}]*(display:\s*['"]?|@apply[^;}]*\b)(flex|grid)/

const WORTH_PARSING = new RegExp(`${CSS_FOR_WRAPPER.source}|<body\\s`)

function reliesOnWrapper(project: Project, file: SourceFile): boolean {
  const bodies = file.nodes('JSXOpeningElement').filter((tag) => hostTagOf(tag) === 'body')
  return (
    stringsIn(file).some((text) => CSS_FOR_WRAPPER.test(text)) ||
    bodies.flatMap((node) => stringsBehind(project, { file, node })).some((text) => /\b(flex|grid)\b/.test(text))
  )
}

/** Whether any code or style names `<div id="__next">`, or lays out the children of `<body>`, of which it was the only one. */
export function needsWrapper(project: Project): boolean {
  const unparsed = project.files.filter(
    (path) => /\.([cm]?[jt]sx?|css|s[ac]ss|less|styl|pcss)$/.test(path) && !project.isSourceFile(path),
  )
  return (
    // eslint-disable-next-line local/no-meaning-from-text -- stylesheets, and scripts that cannot be parsed
    unparsed.some((path) => CSS_FOR_WRAPPER.test(project.text(path) ?? '')) ||
    project
      .sourceFilesMatching(WORTH_PARSING)
      .flatMap((path) => project.source(path) ?? [])
      .some((file) => reliesOnWrapper(project, file))
  )
}
