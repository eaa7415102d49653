import { originOfBinding } from '../../../lib/source/imported.js'
import { PAGES_ONLY_MODULE } from '../../shared/next/pages-modules.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { reachedByMoves, type Pass } from '../pass.js'

/** An unused `import App from 'next/app'` is no reason to hold a route back. */
export const dropUnusedPagesImports: Pass = (stage) => {
  const { project } = stage
  const changes = [...reachedByMoves(stage)].flatMap((path) => {
    const mayHaveOne = project.importsOf(path).some(({ specifier }) => PAGES_ONLY_MODULE.test(specifier))
    const file = mayHaveOne ? project.source(path) : undefined
    if (!file) return []
    const unused = file.bindings.filter(
      (binding) =>
        binding.kind === 'import' &&
        binding.references.length === 0 &&
        PAGES_ONLY_MODULE.test(originOfBinding(file, binding)?.source ?? ''),
    )
    if (unused.length === 0) return []
    const rewrite = new Rewrite(project, file)
    for (const binding of unused) rewrite.imports.remove(binding)
    return [{ path, text: rewrite.finish() }]
  })
  return { changes }
}
