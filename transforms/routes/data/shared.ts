import { posix } from 'node:path'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { exportsOf } from '../../../lib/source/module-exports.js'
import { freeName } from '../../../lib/source/names.js'
import { quoted } from '../../../lib/source/style.js'
import { renameFiles } from '../move/relocate.js'
import type { Move } from '../pass.js'
import { Obstacle } from './obstacle.js'
import { importersOf, inferenceAround } from './type-uses.js'

const DATA_EXPORTS = ['getServerSideProps', 'getStaticProps', 'getStaticPaths']

/** Whether another file needs a data function of the page itself, and not just the type of its props. */
export function isShared(project: Project, page: string): boolean {
  const takes = (name: string): boolean => DATA_EXPORTS.includes(name)
  return (
    project.sourceFiles.some((path) =>
      project
        .importsOf(path)
        .some(({ target, names, kind }) => target === page && kind === 're-export' && names.some(takes)),
    ) ||
    DATA_EXPORTS.flatMap((name) => importersOf(project, page, name)).some(({ file, binding }) =>
      binding.references.some((node) => !inferenceAround(file, node)),
    )
  )
}

/** A page cannot export its data function, so its code moves to a file beside it, which its importers then name. */
export function moveAside(project: Project, { page, metadataReadsProps }: Move): FileChange[] {
  const file = project.source(page)!
  const names = exportsOf(file)
    .filter(({ isType }) => !isType)
    .map(({ name }) => name)
  // Segment config is read only from the page itself.
  if (metadataReadsProps || !names.every((name) => [...DATA_EXPORTS, 'default', 'metadata', 'viewport'].includes(name)))
    throw new Obstacle('unreadable-data-function', { file: page, line: 1 }, 'Another file imports its data function.')
  const pathOf = (name: string): string => `${posix.dirname(page)}/${name}${posix.extname(page)}`
  const name = freeName(['server'], (candidate) => project.resolve(page, `./${candidate}`) !== undefined)
  const { style } = file
  const text = `export { ${names.join(', ')} } from ${quoted(`./${name}`, style)}${style.semicolon}${style.eol}`
  return [...renameFiles(project, new Map([[page, pathOf(name)]])), { path: page, text }]
}
