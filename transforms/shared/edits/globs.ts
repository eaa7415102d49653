import { findNodeAtLocation, parseTree } from 'jsonc-parser'
import type { FileChange, Project } from '../../../lib/project/model.js'

/** The same glob for `app/`, if this one names `pages/`: './{pages,components}/**' or './src/pages/**'. */
export function forApp(glob: string): string | undefined {
  if (/\{[^}]*\bapp\b[^}]*\}|^!/.test(glob)) return undefined
  const [, before, after] = /^((?:\.\/)?(?:src\/)?)(?:pages|\{[^}]*\bpages\b[^}]*\})(\/.*)?$/s.exec(glob) ?? []
  if (before === undefined || after?.startsWith('/api')) return undefined
  // Each page is now in a folder of its own.
  return `${before}app${(after ?? '').replace(/^\/\*\./, '/**/*.')}`
}

export const namesApp = (globs: string[]): boolean => globs.some((glob) => /^(\.\/)?(src\/)?app(\/|$)/.test(glob))

export function extendInclude(project: Project, path: string): FileChange[] {
  const text = project.text(path) ?? ''
  const tree = parseTree(text.replace(/^\uFEFF/, ' '))
  const items = (tree && findNodeAtLocation(tree, ['include'])?.children?.filter(({ type }) => type === 'string')) ?? []
  if (namesApp(items.map(({ value }) => value as string))) return []
  const edited = items.reduceRight((result, { value, offset }) => {
    const twin = forApp(value as string)
    const gap = /\r?\n[ \t]*$/.exec(text.slice(0, offset))?.[0] ?? ' '
    return twin ? `${result.slice(0, offset)}${JSON.stringify(twin)},${gap}${result.slice(offset)}` : result
  }, text)
  return edited === text ? [] : [{ path, text: edited }]
}
