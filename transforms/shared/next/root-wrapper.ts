import type { Project } from '../../../lib/project/model.js'

/** Whether any code or style names `#__next`, or lays out the children of `<body>`, of which it was the only one. */
export function needsWrapper(project: Project): boolean {
  const usesWrapper =
    /(?<![\w/])__next(?![\w.-])|(?<![</\w.-])body\s*>|\bbody\s*\{[^}]*(display:\s*['"]?|@apply[^;}]*\b)(flex|grid)|<body[^>]*\b(flex|grid)\b/
  return project.files.some(
    (path) => /\.([cm]?[jt]sx?|css|s[ac]ss|less|styl|pcss)$/.test(path) && usesWrapper.test(project.text(path) ?? ''),
  )
}
