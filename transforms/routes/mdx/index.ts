// An MDX page moves as a page that renders it, so that every pass can treat it as any other. That page is a Client
// Component: MDX ran in the browser under `pages/`, where it could use `MDXProvider`, hooks and handlers.
import { posix } from 'node:path'
import { withoutShownCode } from '../../../lib/project/mdx.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { isMarkdownPath, isRelative } from '../../../lib/project/paths.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { quoted } from '../../../lib/source/style.js'
import { rebased, renameFiles } from '../../shared/edits/relocate.js'
import { pageExtensionOf, specialFile } from '../../shared/next/app-paths.js'
import { settingsOf } from '../../shared/next/config.js'
import type { Move, Pass } from '../pass.js'

/** Any name but one that Next.js gives a meaning to, such as `layout`, which the page may have had. */
const CONTENT = 'content'

const COMPONENTS = /^(src\/)?mdx-components\.\w+$/
/** JSX, an expression, an import or an export. */
const MAY_RUN_CODE = /[<{]|^(import|export)\s/m

const isMdx = ({ route }: Move): boolean => isMarkdownPath(route.file)

const contentOf = (project: Project, { page }: Move): string | undefined =>
  project.importsOf(page).find(({ target = '' }) => isMarkdownPath(target))?.target

/** An MDX file at a new place, with its relative imports made right for it. */
function moved(project: Project, from: string, path: string): FileChange {
  const lines = project.text(from)!.split('\n')
  for (const { specifier, line } of project.importsOf(from).filter((item) => isRelative(item.specifier))) {
    const written = [`'${specifier}'`, `"${specifier}"`]
    // An import may have several lines.
    const at = lines.findIndex((text, index) => index >= line - 1 && written.some((name) => text.includes(name)))
    const name = written.find((candidate) => lines[at]?.includes(candidate))
    if (name) lines[at] = lines[at]!.replace(name, () => name[0] + rebased(from, path, specifier) + name[0])
  }
  return { path, from, text: lines.join('\n') }
}

function pageFor({ style }: Project, specifier: string): string {
  const end = style.semicolon
  return `${quoted('use client', style)}${end}

import Content from ${quoted(specifier, style)}${end}

export default function Page() {
  return <Content />${end}
}
`
}

/** Takes each MDX page out of `pages/`, and leaves a page there that renders it. */
export const wrapMdxPages: Pass = ({ project, moves }) => {
  const changes: FileChange[] = []
  const wrapped = moves.map((move) => {
    if (!isMdx(move) || !project.has(move.page)) return move
    const content = `${move.folder}/${CONTENT}${posix.extname(move.page)}`
    const page = specialFile(project, posix.dirname(move.page), posix.basename(move.page).split('.')[0]!)
    changes.push(moved(project, move.page, content), { path: page, text: pageFor(project, rebased('', page, content)) })
    return { ...move, page }
  })
  return { changes, moves: wrapped }
}

/** The page's folder may have gained a route group since. */
export const placeMdxBesidePages: Pass = ({ project, moves }) => {
  const renames = new Map(
    moves.filter(isMdx).flatMap((move): [string, string][] => {
      const content = contentOf(project, move)
      const path = content && `${move.folder}/${posix.basename(content)}`
      return content && path !== content ? [[content, path!]] : []
    }),
  )
  const ofPages = renames.size > 0 ? renameFiles(project, renames).filter(({ from }) => from === undefined) : []
  return { changes: [...ofPages, ...[...renames].map(([from, path]) => moved(project, from, path))] }
}

/** Whether the page is still only the one that `wrapMdxPages` wrote. */
function onlyRenders(file: SourceFile | undefined): boolean {
  return file?.program.body.length === 2 && file.nodes('JSXElement').length === 1
}

/** A Server Component has no context, so it would lose the components of a provider, and may not load those of the file. */
const givesComponents = (project: Project): boolean =>
  project.files.some((path) => COMPONENTS.test(path)) ||
  settingsOf(project, 'providerImportSource').length > 0 ||
  project.sourceFiles.some((path) => project.importsOf(path).some(({ specifier }) => specifier === '@mdx-js/react'))

function componentsFile({ sourceRoot, isTypeScript, style }: Project): FileChange {
  const text = `// Next.js asks this for the components that stand for Markdown's tags.
export function useMDXComponents() {
  return {}${style.semicolon}
}
`
  return { path: `${sourceRoot}mdx-components.${isTypeScript ? 'ts' : 'js'}`, text }
}

/** TypeScript knows nothing of an MDX file. The pattern is narrow, so that it cannot clash with that of `@types/mdx`. */
function typesFile(project: Project, extensions: string[]): FileChange[] {
  const { style, sourceRoot } = project
  const path = `${sourceRoot}mdx-pages.d.ts`
  const declare = (extension: string): string => `declare module ${quoted(`*/${CONTENT}${extension}`, style)} {
  export default function Content(): React.ReactElement${style.semicolon}
}
`
  const known = project.source(path)?.nodes('StringLiteral') ?? []
  const missing = extensions.filter((extension) => !known.some(({ value }) => value.endsWith(extension)))
  const text = [project.text(path) ?? [], ...missing.map(declare)].flat().join('\n')
  return project.isTypeScript && missing.length > 0 ? [{ path, text }] : []
}

/** A file of plain Markdown becomes the page itself, `page.mdx`, and is not sent to the browser as a script. */
export const unwrapProse: Pass = ({ project, moves }) => {
  const pages = moves.filter(isMdx).flatMap((move) => {
    const content = contentOf(project, move)
    return content ? { move, content, extension: posix.extname(content) } : []
  })
  if (pages.length === 0) return {}
  const components = componentsFile(project)
  const isOwnFile = project.text(components.path) === components.text
  const canUnwrap = isOwnFile || (!givesComponents(project) && !project.isOffLimits(components.path))
  const prose = pages.filter(
    ({ move, content }) =>
      canUnwrap &&
      onlyRenders(project.source(move.page)) &&
      !MAY_RUN_CODE.test(withoutShownCode(project.text(content)!)),
  )
  const paths = new Map(
    prose.map(({ move }) => [move, `${move.folder}/page.${pageExtensionOf(project, move.route.file)}`]),
  )
  const imported = pages.filter((page) => !prose.includes(page)).map(({ extension }) => extension)
  return {
    changes: [
      ...prose.flatMap(({ move, content }) => [{ path: move.page }, { path: paths.get(move)!, from: content }]),
      ...(prose.length > 0 ? [components] : []),
      ...typesFile(project, [...new Set(imported)]),
    ],
    moves: moves.map((move) => ({ ...move, page: paths.get(move) ?? move.page })),
  }
}
