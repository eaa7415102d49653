// With `app/`, Next.js adds `.next/types` to the tsconfig. A file there then checks the types of all that is in `pages/`.
import { keysOf } from '../../../lib/analysis/constants.js'
import { isWrittenOut, present } from '../../../lib/analysis/value.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Project, Route } from '../../../lib/project/model.js'
import { isFunction, parametersOf } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'

/** A `config` must have one of these, as its type has only optional keys. */
const CONFIG_KEYS = { handler: ['api', 'runtime', 'maxDuration'], page: ['maxDuration', 'runtime', 'regions'] }

/** Three parameters, or an object. Other handlers need not be parsed. */
const MAY_BE_NO_HANDLER = /\([^(),]*,[^(),]*,\s*\w+\s*:|export default \{|^const \w+ = \{/m

function whyRejected(project: Project, { file, kind }: Route, suspects: Set<string>): string | undefined {
  const names = project.exportNames(file)
  if (!names.has('default')) return 'It has no default export.'
  const values = valuesOf(project)
  const exported = (name: string): ReturnType<typeof present> =>
    present(values.ofExport(file, name)).filter(isWrittenOut)
  for (const { node } of kind === 'handler' && suspects.has(file) ? exported('default') : []) {
    if (!isFunction(node)) return node.type === 'ObjectExpression' ? 'Its default export is no function.' : undefined
    const third = parametersOf(node)[2]
    if (third?.type === 'Identifier' && !third.optional) return 'Its handler takes a third argument.'
  }
  const known = CONFIG_KEYS[kind === 'handler' ? kind : 'page']
  const configs = names.has('config') ? exported('config').map((value) => keysOf(values, value).keys) : []
  const isForeign = configs.some((keys) => keys.length > 0 && !keys.some((key) => known.includes(key)))
  return isForeign ? 'Its `config` has no setting that the check knows.' : undefined
}

/** The TypeScript files under `pages/` that would fail that check. */
export function findRejectedFiles(project: Project): Finding[] {
  const suspects = new Set(project.sourceFilesMatching(MAY_BE_NO_HANDLER))
  return project.routes
    .filter(({ router, file }) => router === 'pages' && /\.tsx?$/.test(file) && project.isSourceFile(file))
    .flatMap((route): Finding[] => {
      const message = whyRejected(project, route, suspects)
      return message ? [{ code: 'route-types-unchecked', file: route.file, line: 1, message }] : []
    })
}
