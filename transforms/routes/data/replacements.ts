import { bindingsFrom } from '../../../lib/source/imported.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { LIBRARIES } from '../../shared/libraries/index.js'
import type { Pass } from '../pass.js'

/**
 * After the split a page with a data function is server code. Where it imports a function that loads only
 * in a browser, such as the `getSession` of next-auth 3, it takes a helper in its place.
 */
export const importReplacements: Pass = ({ project, moves }) => ({
  changes: moves.flatMap(({ route, page }) => {
    const file = route.data ? project.source(page) : undefined
    if (!file) return []
    const found = LIBRARIES.flatMap(({ serverReplacement }) => serverReplacement ?? []).flatMap(
      ({ source, name, helper }) =>
        bindingsFrom(file, source)
          .filter((item) => item.name === name && item.binding.kind === 'import')
          .map(({ binding }) => ({ binding, name, helper })),
    )
    const rewrite = new Rewrite(project, file)
    for (const { binding, name, helper } of found) {
      rewrite.imports.remove(binding)
      rewrite.helper(helper, name, { local: binding.name })
    }
    return found.length > 0 ? [{ path: page, text: rewrite.finish() }] : []
  }),
})
