import type { Finding } from '../../../lib/findings/catalogue.js'
import type { ModuleImport } from '../../../lib/project/model.js'
import { isScriptPath } from '../../../lib/project/paths.js'
import { lineOf } from '../../../lib/source/source-file.js'
import { findMasks, mayMask } from '../../shared/next/masked-urls.js'
import { PAGES_ONLY_MODULE } from '../../shared/next/pages-modules.js'
import { mayLeadTo, targetOf } from '../../shared/next/url-targets.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { isOnReact19 } from '../../shared/libraries/version.js'
import { hold, movesReaching, reachedByMoves, type Pass, type Stage } from '../pass.js'
import { readsOfInternals } from './internals.js'
import { findRemovedApis, MAY_USE_REMOVED_API } from './react.js'
import { checkRewrites } from './rewrites.js'
import { checkServerFeatures } from './server-features.js'

// Under app/ nothing provides these contexts, and no Pages Router runs.
const PAGES_ONLY_INTERNAL =
  /^next\/dist\/(.*\/(router|head-manager|amp)-context|client\/(with-router|page-loader|index))(\.|$)/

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

function checkFile(stage: Stage, path: string): Finding[] {
  const { project } = stage
  const held = (code: Finding['code'], line: number, message: string): Finding =>
    hold(stage, movesReaching(stage, path), code, { file: path, line }, message)
  const error = isScriptPath(path) ? project.errorOf(path) : undefined
  if (error) return [held('unmovable-page', error.line, 'The route runs this file, which cannot be read.')]
  const imports = [...project.importsOf(path).filter(isPagesOnly), ...compatOnly(project.importsOf(path))]
  const mayBeOld = !isOnReact19(project) && MAY_USE_REMOVED_API.test(project.text(path) ?? '')
  const file = mayBeOld ? project.source(path) : undefined
  return [
    ...imports.map(({ specifier, line }) => held('pages-only-import', line, `It imports ${specifier}.`)),
    ...readsOfInternals(project, path).map(({ node, name }) =>
      held('next-data', lineOf(node), `It reads \`${name}\`.`),
    ),
    ...(file ? findRemovedApis(file) : []).map(({ node, name }) =>
      held('react-19', lineOf(node), `It uses \`${name}\`.`),
    ),
  ]
}

/** A mask breaks when either end moves: the route that navigates, or the page that is shown under the other URL. */
function checkMasks(stage: Stage): Finding[] {
  const { project, moves } = stage
  return project.sourceFiles.flatMap((path) => {
    const file = mayMask(project.text(path) ?? '') && !isHelperFile(project, path) ? project.source(path) : undefined
    return (file ? findMasks(file) : []).flatMap(({ href, as, isSure }) => {
      const target = targetOf(file!, href)
      const shown = moves.filter(
        ({ route }) => route.kind === 'page' && target.start !== '' && mayLeadTo(target, route),
      )
      const held = isSure ? [...new Set([...movesReaching(stage, path), ...shown])] : []
      const message = `It shows ${file!.textOf(as)} for ${file!.textOf(href).replace(/\s+/g, ' ')}.`
      return held.length > 0 ? [hold(stage, held, 'masked-url', { file: path, line: lineOf(as) }, message)] : []
    })
  })
}

/** The last look at everything that the moved routes now run. */
export const checkReach: Pass = (stage) => {
  const files = [...reachedByMoves(stage)].filter((path) => !isHelperFile(stage.project, path))
  return {
    findings: [
      ...files.flatMap((path) => checkFile(stage, path)),
      ...checkMasks(stage),
      ...checkRewrites(stage),
      ...checkServerFeatures(stage),
    ],
  }
}
