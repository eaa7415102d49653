import type * as t from '@babel/types'
import { isJsxComment } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'

/** The comments between a child of `<Head>` and the tag before it. The last tag also takes those after it. */
export function commentNodesFor(children: readonly t.Node[], child: t.Node): t.Node[] {
  const tags = children.filter((node) => node.type !== 'JSXText' && !isJsxComment(node))
  const start = tags[tags.indexOf(child) - 1]?.end ?? 0
  const end = child === tags.at(-1) ? Infinity : child.start!
  return children.filter((node) => isJsxComment(node) && start <= node.start! && node.end! <= end)
}

/** Those comments as `//` lines for the tag's field. A lint directive is about the JSX, and is left out. */
export const commentsFor = (file: SourceFile, children: readonly t.Node[], child: t.Node): string[] =>
  commentNodesFor(children, child)
    .flatMap((node) => file.commentsIn(node))
    // eslint-disable-next-line local/no-meaning-from-text -- directives for tools
    .filter(({ value }) => !/^\s*(eslint-|@ts-|prettier-ignore|biome-ignore)/.test(value))
    .flatMap(({ value }) => value.split(/[\r\n\u2028\u2029]+/))
    .map((line) => line.replace(/^\s*\*+/, '').trim())
    .flatMap((line) => (line ? `// ${line}` : []))
