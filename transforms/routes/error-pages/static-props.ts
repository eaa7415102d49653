// `error` is a Client Component. So the `getStaticProps` of `500` becomes a route that is built once, as that page was.
import { closureOf, importUsesIn, neededInFile } from '../../../lib/analysis/closure.js'
import { keysOf } from '../../../lib/analysis/constants.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { Edits } from '../../../lib/source/edits.js'
import { isHookName } from '../../../lib/source/hooks.js'
import { isImported } from '../../../lib/source/imported.js'
import { findExport, type Export } from '../../../lib/source/module-exports.js'
import { hasJsx, outlineOf } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { annotationOf, contains, isFunction } from '../../../lib/source/tree.js'
import { pruneWithSetup, removeAll } from '../../shared/edits/prune.js'
import { relocatePaths } from '../../shared/edits/relocate.js'
import { pageExtensionOf } from '../../shared/next/app-paths.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { Obstacle } from '../../shared/next/obstacle.js'

export const STATIC_PROPS_URL = '/500.json'

/** The statement that exports the function, and nothing else. Throws an `Obstacle`. */
export function staticPropsExportOf(file: SourceFile): Export {
  const exported = findExport(file, 'getStaticProps')
  const statement = exported?.statement
  if (exported && statement?.type === 'ExportNamedDeclaration' && statement.specifiers.length <= 1) return exported
  throw new Obstacle(
    'error-page',
    placeOf(file, statement ?? file.program),
    'It exports its data function with other things.',
  )
}

/** Whether it loads nothing but next-i18next's texts, which the root layout has for every page. */
export function loadsOnlyTranslations(project: Project, file: SourceFile): boolean {
  const { units } = closureOf(project, [{ path: file.path, name: 'getStaticProps' }])
  const uses = [...units].flatMap(([owner, run]) =>
    [...run].flatMap((node) => importUsesIn(project, { file: owner, node })),
  )
  const packages = uses.flatMap(({ target }) => (target.path === undefined ? target.source : []))
  const values = valuesOf(project)
  const results = values.ofExport(file.path, 'getStaticProps').flatMap((loader) => values.results(loader))
  const hasOwnKeys = values.members(results, 'props').some((props) => keysOf(values, props).keys.length > 0)
  return !hasOwnKeys && packages.length > 0 && packages.every((source) => source.startsWith('next-i18next/'))
}

/** A route handler cannot load a module that has hooks or a context. */
function checkServerCode(project: Project, route: FileChange): void {
  const next = project.with([route])
  for (const file of next.reachedFrom([route.path])) {
    const clientImport = next
      .importsOf(file)
      .find(({ specifier, names }) =>
        specifier === 'react'
          ? names.some((name) => isHookName(name) || name === 'createContext')
          : /^next(\/router|-i18next)/.test(specifier),
      )
    if (clientImport)
      throw new Obstacle(
        'error-page',
        { file, line: clientImport.line },
        'The data function of `500` loads this client code.',
      )
  }
}

function callOfLoader(file: SourceFile, { value }: Export): string {
  const name = file.bindingOf(value)?.name ?? file.textOf(value)
  const fn = file.resolve(value)
  const takesContext = !isFunction(fn) || fn.params.length > 0 || !!annotationOf(value)
  // Every key of the context that Next.js declares is optional.
  const type = isFunction(fn) ? annotationOf(fn.params[0]) : undefined
  const isOwnType =
    type?.type !== 'TSTypeReference' || !isImported(file, type.typeName, 'next', 'GetStaticPropsContext')
  const context = type && isOwnType ? `{} as Parameters<typeof ${name}>[0]` : '{}'
  const call = `${name}(${takesContext ? context : ''})`
  return isFunction(fn) && !fn.async && !annotationOf(value) ? `Promise.resolve(${call})` : call
}

export function staticPropsRoute(project: Project, file: SourceFile, root: string): FileChange {
  const exported = staticPropsExportOf(file)
  const { statement, source, value } = exported
  const needed = neededInFile(file, outlineOf(file).unitsExporting('getStaticProps'), {
    withTypes: true,
    withSetup: true,
  })
  const own = pageExtensionOf(project, file.path)!
  const plain = own.replace(/x$/, '')
  const extension = !hasJsx(file, needed) && project.config.pageExtensions.includes(plain) ? plain : own
  const path = `${root}${STATIC_PROPS_URL}/route.${extension}`

  const edits = new Edits(file)
  const unneeded = file.program.body.filter((node) =>
    node.type === 'ImportDeclaration'
      ? node.specifiers.length === 0
      : ![...needed].some((unit) => contains(node, unit)),
  )
  removeAll(edits, unneeded)
  // A route file may export only what Next.js knows.
  for (const node of file.nodes('ExportNamedDeclaration').filter((item) => !unneeded.includes(item))) {
    if (node.declaration) edits.remove({ start: node.start, end: node.declaration.start })
    else if (source && node === statement) edits.replace(node, `import { ${file.textOf(value)} } from `, node.source!)
    else edits.remove(node)
  }
  relocatePaths(project, edits, path, undefined, (node) => unneeded.some((gone) => contains(gone, node)))
  const handler = `export const dynamic = 'force-static'

// The props of the error page, which fetches them when it is shown.
export async function GET() {
const result = await ${callOfLoader(file, exported)}
return Response.json('props' in result ? result.props : {})
}
`
  const route = { path, text: pruneWithSetup(file, `${edits.toString().trimEnd()}\n\n${handler}`, path), format: true }
  checkServerCode(project, route)
  return route
}
