import { posix } from 'node:path'
import picomatch from 'picomatch'
import { hasMarker } from './helper-marks.js'
import type { IgnoreLine, IgnoreRules } from './ignore-rules.js'
import type { AbsentPages, Project } from './model.js'
import { folderOf, isInRoutesFolder } from './paths.js'

/** The glob in `pages/` that a line of a `.gitignore` is about, if it is written for that folder. */
function globInPages({ file, pattern }: IgnoreLine, pagesFolder: string): string | undefined {
  const home = folderOf(file)
  const segments = pattern.split('/').filter(Boolean)
  if (`${home}/`.startsWith(`${pagesFolder}/`)) return posix.join(home, ...segments)
  const start = segments.indexOf('pages')
  return start < 0 ? undefined : posix.join(pagesFolder, ...segments.slice(start + 1))
}

/** A page that the glob would match: `pages/docs/x.mdx` for `pages/docs/*.mdx`. */
function samplePages(glob: string, extensions: string[]): string[] {
  const path = glob.replace(/\*+|\?/g, 'x').replaceAll('\\', '')
  if (extensions.some((extension) => path.endsWith(`.${extension}`))) return [path]
  if (glob.endsWith('*')) return extensions.map((extension) => `${path.replace(/\.x$/, '')}.${extension}`)
  // `pages/**/*.css` and `.DS_Store` name files that are no pages, where `pages/v1.2` is a folder.
  return /\.[a-z]\w*$/i.test(path) ? [] : extensions.map((extension) => `${path}/x.${extension}`)
}

/**
 * Finds the lines such as `pages/docs/` that ignore pages of which none is there now, as in a fresh clone.
 * A line that is not written for `pages/`, such as `dist`, says nothing about pages.
 */
export function findUngeneratedPages(project: Project, rules: IgnoreRules): AbsentPages[] {
  const pagesFolder = `${project.sourceRoot}pages`
  const present = project.filesStartingWith(`${pagesFolder}/`).filter((path) => project.exclusionOf(path))
  const isPage = (path: string): boolean => !path.startsWith(`${pagesFolder}/api/`) && !path.endsWith('.d.ts')
  return rules.lines.flatMap((line) => {
    const glob = globInPages(line, pagesFolder)
    if (glob === undefined || present.some((path) => picomatch.isMatch(path, [glob, `${glob}/**`]))) return []
    const sample = samplePages(glob, project.config.pageExtensions).find(line.ignores)
    if (sample === undefined || !isPage(sample)) return []
    const folder = folderOf(/[*?]/.test(glob) ? glob.split(/[*?]/, 1)[0]! : sample)
    return {
      file: line.file,
      line: line.line,
      folder,
      cause: `Git ignores ${line.pattern}, and no such page is there now.`,
    }
  })
}

/** The submodules among the pages that have not been checked out. */
export function findUnfetchedPages({ sourceRoot }: Project, notCheckedOut: readonly string[]): AbsentPages[] {
  return notCheckedOut
    .filter((path) => `${path}/`.startsWith(`${sourceRoot}pages/`))
    .map((folder) => ({ file: '.gitmodules', line: 1, folder, cause: `The submodule ${folder} is not checked out.` }))
}

/**
 * A page that stands for absent ones, in memory only. Nothing tells what they are, so it takes any URL in their
 * folder, and imports all that the other pages do. Shared code is then converted to work under both routers.
 */
export function standInFor(project: Project, { folder }: AbsentPages): [path: string, text: string] {
  const { pageExtensions } = project.config
  // One page in TypeScript would make the whole app count as TypeScript.
  const endingIn = (ending: RegExp): string | undefined => pageExtensions.find((candidate) => ending.test(candidate))
  const extension = endingIn(/\bjsx?$/) ?? endingIn(/\btsx?$/) ?? pageExtensions[0]
  const entries = project.routes.filter(({ kind }) => kind === 'page').flatMap((route) => route.entries)
  const imports = [...project.reachedFrom(entries)]
    .filter((path) => project.isSourceFile(path) && !isInRoutesFolder(path) && !hasMarker(project.text(path)))
    .map((path, index) => `import * as module${index} from ${JSON.stringify(posix.relative(folder, path))}\n`)
  return [`${folder}/[...absent].${extension}`, `${imports.join('')}export default function Page() {}\n`]
}
