import type { Finding } from '../../../lib/findings/catalogue.js'
import type { ModuleImport, Place } from '../../../lib/project/model.js'
import { isScriptPath } from '../../../lib/project/paths.js'
import { placeAt } from '../../../lib/project/place.js'
import { PAGES_ONLY_INTERNAL, PAGES_ONLY_MODULE } from '../../shared/next/pages-modules.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { hold, movesReaching, reachedByMoves, sourcesMatching, type Pass } from '../pass.js'
import { MAY_READ_INTERNALS, readsOfInternals } from './internals.js'

// These are types, also where the import does not say so.
const TYPES =
  /^(App(Initial)?Props|App(Context|Type)|NextWebVitalsMetric|Document\w+|NextRouter|RouterEvent|SingletonRouter)$/

const isPagesOnly = ({ specifier, isTypeOnly, names }: ModuleImport): boolean =>
  (PAGES_ONLY_MODULE.test(specifier) || PAGES_ONLY_INTERNAL.test(specifier)) &&
  !isTypeOnly &&
  (names.length === 0 || !names.every((name) => TYPES.test(name)))

/** The compat router is null under app/. Code that expects this also reads next/navigation. */
function compatOnly(imports: readonly ModuleImport[]): ModuleImport[] {
  const from = (module: string): ModuleImport[] => imports.filter(({ specifier }) => specifier.startsWith(module))
  return from('next/navigation').length > 0 ? [] : from('next/compat/router')
}

/**
 * What the moved routes still run that works only under `pages/`. It comes late, since earlier phases convert or drop
 * most such code, and add what `_document` and the error pages run.
 */
export const checkLeftovers: Pass = (stage) => {
  const { project } = stage
  const reached = reachedByMoves(stage)
  const held = (code: Finding['code'], place: Place, message: string): Finding =>
    hold(stage, movesReaching(stage, place.file), code, place, message)

  function checkImports(file: string): Finding[] {
    const error = isScriptPath(file) ? project.errorOf(file) : undefined
    if (error)
      return [held('unmovable-page', { file, line: error.line }, 'The route runs this file, which cannot be read.')]
    const imports = [...project.importsOf(file).filter(isPagesOnly), ...compatOnly(project.importsOf(file))]
    return imports.map(({ specifier, line }) => held('pages-only-import', { file, line }, `It imports ${specifier}.`))
  }

  const internals = sourcesMatching(project, reached, MAY_READ_INTERNALS).flatMap(readsOfInternals)
  return {
    findings: [
      ...[...reached].filter((path) => !isHelperFile(project, path)).flatMap(checkImports),
      ...internals.map((read) => held('next-data', placeAt(read), `It reads \`${read.api}\`.`)),
    ],
  }
}
