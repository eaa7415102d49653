// Routes that depend on what an API route does with its response: revalidating a page, or starting a preview.
import { valueAt } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { inOriginal } from '../../../lib/run/places.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { methodName, type Call } from '../../../lib/source/tree.js'
import { helperPath, isHelperFile } from '../../shared/helpers/locate.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { keyReadsIn, pathOf } from '../../../lib/analysis/key-reads.js'
import { isOfPagesRouter } from '../../shared/next/pages-modules.js'
import { mayLeadTo, targetsOf } from '../../shared/next/url-targets.js'
import { hold, type Pass } from '../pass.js'
import { movesReachingInOriginal } from './original.js'

const MAY_CALL =
  /\.(revalidate|setPreviewData|setDraftMode)\b|\b(revalidate|setPreviewData|setDraftMode)\b[^{}]*\}\s*[=):]/
const MAY_READ_PREVIEW = /[iI]sPreview/

/**
 * The calls of these methods in the code that API routes run. The response reaches a handler through any wrapper, so
 * each object counts that the app did not make itself.
 */
function responseCallsOf(project: Project, methods: string[]): { file: SourceFile; call: Call; method: string }[] {
  const paths = project.sourceFilesMatching(MAY_CALL).filter((path) => !isHelperFile(project, path))
  if (paths.length === 0) return []
  const apiRoutes = project.routes.filter(({ router, kind }) => router === 'pages' && kind === 'handler')
  const reached = project.reachedFrom(apiRoutes.map(({ file }) => file))
  const values = valuesOf(project)
  const files = paths.flatMap((path) => (reached.has(path) && project.source(path)) || [])
  return files.flatMap((file) =>
    [...file.nodes('CallExpression'), ...file.nodes('OptionalCallExpression')].flatMap((call) => {
      if (!methods.includes(methodName(call) ?? methods[0]!)) return []
      const keys = values.of(valueAt(file, call.callee)).map((callee) => pathOf(callee).split('.').at(-1))
      const method = methods.find((candidate) => keys.includes(candidate))
      return method ? { file, call, method } : []
    }),
  )
}

/** `res.revalidate` asks the server for the page with a secret header, which a page under `app/` obeys too. */
export const checkRevalidation: Pass = (stage) => {
  const { original } = stage
  const prerendered = stage.moves.filter(({ route }) => route.data === 'getStaticProps')
  const calls = prerendered.length > 0 ? responseCallsOf(original, ['revalidate']) : []
  const findings = calls.flatMap(({ file, call }) => {
    const targets = targetsOf(valuesOf(original), valueAt(file, call.arguments[0] ?? call))
    const routes = prerendered
      .filter(({ route }) => route.kind === 'page' && targets.some((target) => mayLeadTo(target, route)))
      .map(({ route }) => route.id)
    const place = inOriginal(placeOf(file, call))
    return routes.length > 0
      ? { code: 'revalidated-on-demand' as const, ...place, message: 'It calls `res.revalidate`.', routes }
      : []
  })
  return { findings }
}

/** `router.isPreview`, or the helper that an earlier run put in its place. */
function readsIsPreview(project: Project, file: SourceFile): boolean {
  const helper = helperPath(project, 'navigation/pages-state')
  return (
    project.importsOf(file.path).some(({ target, names }) => target === helper && names.includes('useIsPreview')) ||
    keyReadsIn(valuesOf(project), file, ['isPreview']).some(({ candidates }) => candidates.some(isOfPagesRouter))
  )
}

/** Under `app/`, only the server knows of a preview. In an app that never starts one, `isPreview` is always false. */
export const checkPreview: Pass = (stage) => {
  const { original } = stage
  const calls = responseCallsOf(original, ['setPreviewData', 'setDraftMode'])
  if (calls.length === 0) return {}
  const readers = original
    .sourceFilesMatching(MAY_READ_PREVIEW)
    .flatMap((path) => (isHelperFile(original, path) ? [] : (original.source(path) ?? [])))
    .filter((file) => readsIsPreview(original, file))
  const held = [...new Set(readers.flatMap(({ path }) => movesReachingInOriginal(stage, path)))]
  const findings = calls.map(({ file, call, method }) =>
    hold(stage, held, 'preview-mode', inOriginal(placeOf(file, call)), `It calls \`res.${method}\`.`),
  )
  return held.length > 0 ? { findings } : {}
}
