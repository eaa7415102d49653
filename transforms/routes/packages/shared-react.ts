// A package that Next.js does not bundle renders with the installed React, and `app/` runs a React of its own.
import type { Finding } from '../../../lib/findings/catalogue.js'
import { packageNameOf } from '../../../lib/project/installed.js'
import type { FileChange } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { LIBRARIES } from '../../shared/libraries/index.js'
import { isTranspiled } from '../../shared/next/settings.js'
import { hold, movesReaching, reachedByMoves, type Pass } from '../pass.js'
import { listInConfig } from './config-list.js'

export const passReactToPackages: Pass = (stage) => {
  const { project } = stage
  const changes: FileChange[] = []
  const findings: Finding[] = []
  const takers = LIBRARIES.filter(({ passReact }) => passReact)
  for (const path of reachedByMoves(stage)) {
    const names = project.importsOf(path).map(({ specifier }) => packageNameOf(specifier))
    const libraries = takers.filter(({ packages }) => packages.some((name) => names.includes(name)))
    const file = libraries.length > 0 ? project.source(path) : undefined
    if (!file) continue
    const rewrite = new Rewrite(project, file)
    for (const node of libraries.flatMap(({ passReact }) => passReact!(rewrite))) {
      const message = `\`${file.textOf(node)}\` makes elements of React 18, and is not called here.`
      findings.push(hold(stage, movesReaching(stage, path), 'react-19', placeOf(file, node), message))
    }
    const text = rewrite.finish()
    if (text !== file.text) changes.push({ path, text })
  }
  return { changes, findings }
}

export const bundleRenderers: Pass = (stage) => {
  const { project } = stage
  const renderers = LIBRARIES.flatMap(({ rendersUnbundled = [] }) => rendersUnbundled)
  const uses = [...reachedByMoves(stage)].flatMap((file) =>
    project
      .importsOf(file)
      .filter(({ specifier, isTypeOnly }) => !isTypeOnly && renderers.includes(specifier))
      .map(({ specifier, line }) => ({ name: packageNameOf(specifier), file, line }))
      .filter(({ name }) => !isTranspiled(project, name)),
  )
  if (uses.length === 0) return {}
  const changes = listInConfig(project, 'transpilePackages', [...new Set(uses.map(({ name }) => name))].sort())
  if (changes) return { changes }
  const findings = uses.map(({ name, file, line }): Finding => {
    const message = `\`transpilePackages\` must list ${name}, and the config has no plain place for it.`
    return hold(stage, movesReaching(stage, file), 'pages-only-package', { file, line }, message)
  })
  return { findings }
}
