// One `getServerSideProps` that every page exports, only to give `_app` some headers, runs once in the root layout.
import { pastBarrels } from '../../../lib/analysis/exports.js'
import { globalKind } from '../../../lib/analysis/globals.js'
import { keysOf } from '../../../lib/analysis/constants.js'
import type { Located } from '../../../lib/analysis/modules.js'
import { readsOfParameter } from '../../../lib/analysis/reads.js'
import { isWrittenOut, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { findExport } from '../../../lib/source/module-exports.js'
import { findAll, isFunction, isWritten } from '../../../lib/source/tree.js'
import { prune } from '../../shared/edits/prune.js'
import { codeRunBy } from '../../shared/fetches/code.js'
import { packagesIn } from '../../shared/fetches/uses.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import type { Stage } from '../pass.js'
import { dataValuesOf } from './data-values.js'
import { ExportEdits } from './declaration.js'
import { resultsOf } from './results.js'

const NAME = 'getServerSideProps'

/** Headers that are the same for each request of a visit. A cookie can change between two clicks, as can most others. */
export const STEADY_HEADER =
  /^(user-agent|host|accept-language|dnt|sec-gpc|sec-ch-ua.*|x-forwarded-(host|proto|for)|x-real-ip|cf-ipcountry|x-vercel-ip-.+)$/

/** Packages that only take a header apart. */
const PARSERS = ['ua-parser-js', 'bowser', 'isbot', 'is-mobile', 'accept-language-parser']

/** Where the function is exported. */
export interface SharedLoader {
  path: string
  name: string
}

function readsOnlySteadyHeaders(values: Values, fn: Value): boolean {
  const reads = readsOfParameter(values, fn, 0, { stopsAt: ({ taken }) => taken.length === 3 })
  return reads.every(({ end, taken: [part, key, header] }) =>
    end === 'stopped' ? part === 'req' && key === 'headers' && STEADY_HEADER.test(header!) : end === 'tested',
  )
}

/** It waits for nothing, throws nothing and changes nothing, so it gives the same each time. */
function isSteady(project: Project, code: Located[]): boolean {
  const varies = ({ file, node }: Located): boolean =>
    findAll(node, 'AwaitExpression').length + findAll(node, 'ThrowStatement').length > 0 ||
    file.referencesIn(node).some((name) => {
      const binding = file.bindingOf(name)
      return binding
        ? binding.scope === file.program && binding.references.some(isWritten)
        : globalKind(file, name) === 'varying' || file.isGlobal(name, 'fetch')
    })
  return !code.some(varies) && packagesIn(project, code).every((source) => PARSERS.includes(source))
}

/** Undefined unless every page moves, and exports the same such function from another file. */
export function findSharedLoader({ project, moves, staying }: Stage): SharedLoader | undefined {
  const pages = moves.filter(({ route }) => route.kind === 'page')
  if (staying.length > 0 || pages.length === 0 || pages.some(({ route }) => route.data !== NAME)) return undefined
  const homes = pages.map(({ page }) => pastBarrels(project, { source: '', path: page, name: NAME }))
  const { path, name } = homes[0]!
  const isShared =
    homes.every((home) => home.path === path && home.name === name) &&
    pages.every(({ page }) => findExport(project.source(page)!, NAME))
  if (!path || !isShared || name === 'default' || pages.some(({ page }) => page === path)) return undefined
  const values = dataValuesOf(project)
  const [fn, ...others] = values.ofExport(path, name)
  if (!fn || others.length > 0 || !isWrittenOut(fn) || !isFunction(fn.node)) return undefined
  const givesOnlyProps = resultsOf(values, [fn]).every((result) => {
    const { keys, hasUnknown } = keysOf(values, result)
    return !hasUnknown && keys.join() === 'props'
  })
  const isLiftable =
    givesOnlyProps && readsOnlySteadyHeaders(values, fn) && isSteady(project, codeRunBy(project, path, name))
  return isLiftable ? { path, name } : undefined
}

export function liftNotice({ project, moves }: Stage, { path, name }: SharedLoader): Finding {
  const file = project.source(path)!
  const routes = moves.filter(({ route }) => route.kind === 'page').map(({ route }) => route.id)
  const place = placeOf(file, findExport(file, name)?.statement ?? file.program)
  return { code: 'data-in-layout', ...place, message: 'The root layout now runs this for every page.', routes }
}

/** Takes the function out of the pages for which the root layout now runs it. */
export const dropSharedLoader = ({ project, moves }: Stage): FileChange[] =>
  moves
    .filter(({ loadsInLayout }) => loadsInLayout)
    .map(({ page }) => {
      const file = project.source(page)!
      const rewrite = new Rewrite(project, file)
      const exports = new ExportEdits(rewrite)
      exports.drop(findExport(file, NAME)!)
      exports.apply()
      return { path: page, text: prune(file, rewrite.finish()).trimEnd() + file.style.eol }
    })
