import type { FileChange } from '../../../lib/project/model.js'
import { bindingsFrom } from '../../../lib/source/imported.js'
import { parentOf } from '../../../lib/source/tree.js'
import { isDefaultNotFound } from '../../shared/next/default-not-found.js'
import { swapImports } from '../../shared/edits/swap.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { reachedByMoves, sourcesMatching, type Pass } from '../pass.js'

/** `next/error` sets its title with `next/head`. Where it is only rendered, a helper that keeps the title stands in. */
export const titleErrors: Pass = (stage) => {
  const { project } = stage
  const changes = sourcesMatching(project, reachedByMoves(stage), /next\/error/).flatMap((file): FileChange[] => {
    const uses = bindingsFrom(file, 'next/error').flatMap(({ binding, name }) =>
      name === 'default' ? binding.references : [],
    )
    const isOnlyRendered = uses.every((use) => /^JSX(Opening|Closing)Element$/.test(parentOf(use)!.type))
    if (uses.length === 0 || !isOnlyRendered || isDefaultNotFound(file.text)) return []
    const rewrite = new Rewrite(project, file)
    swapImports(rewrite, 'next/error', 'app-router/next-error', ['default'])
    return [{ path: file.path, text: rewrite.finish() }]
  })
  return { changes }
}
