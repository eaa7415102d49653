import { isBuiltin } from 'node:module'
import type { Finding } from '../../../lib/findings/catalogue.js'
import { InstalledPackages, packageNameOf } from '../../../lib/project/installed.js'
import type { ModuleImport, Project } from '../../../lib/project/model.js'
import { isAsset } from '../../shared/boundaries/packages.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { LIBRARIES } from '../../shared/libraries/index.js'
import { hold, movesReaching, reachedByMoves, type Pass } from '../pass.js'
import { removedApiOf } from './old-react.js'

const NEEDS_PAGES_ROUTER = ['next/router', 'next/head', 'next/config']
const KNOWS_APP_ROUTER = ['next/navigation', 'next/compat/router']

const installed = new WeakMap<Project, InstalledPackages>()

export const isOutside = ({ specifier, target, isTypeOnly, isPattern }: ModuleImport): boolean =>
  target === undefined &&
  !isTypeOnly &&
  !isPattern &&
  !isAsset(specifier) &&
  !isBuiltin(specifier) &&
  !/^(next|react|react-dom|styled-jsx)$/.test(packageNameOf(specifier))

/** The module of the Pages Router that a package needs, 'nothing', or undefined if it cannot be told. */
function needOf(project: Project, path: string, { specifier }: ModuleImport): string | undefined {
  const library = LIBRARIES.find(({ packages }) => packages.includes(packageNameOf(specifier)))
  if (library) return library.pagesOnlyImport?.(project, specifier) ?? 'nothing'
  if (!installed.has(project)) installed.set(project, new InstalledPackages(project.root))
  const imports = installed.get(project)!.inspect(path, specifier)?.nextImports
  if (!imports) return undefined
  // A published package that imports both routers picks one as it runs. A workspace's barrel may only gather both.
  const isOwnCode =
    specifier.startsWith('.') || !/^[\d^~<>=]|^latest$/.test(project.dependencies.get(packageNameOf(specifier)) ?? '')
  const servesBoth = !isOwnCode && KNOWS_APP_ROUTER.some((name) => imports.has(name))
  return (!servesBoth && NEEDS_PAGES_ROUTER.find((name) => imports.has(name))) || 'nothing'
}

/** Holds back the routes that run a package which needs the Pages Router. */
export const checkPackages: Pass = (stage) => {
  const { project, before } = stage
  const findings: Finding[] = []
  const unchecked = new Set<string>()
  for (const path of [...reachedByMoves(stage)].filter((file) => !isHelperFile(project, file))) {
    for (const item of project.importsOf(path).filter(isOutside)) {
      const removed = removedApiOf(project, path, item.specifier)
      if (removed) {
        const place = { file: path, line: item.line }
        const message = `\`${item.specifier}\` needs ${removed}.`
        findings.push(hold(stage, movesReaching(stage, path), 'react-19', place, message))
      }
      const need = needOf(before, path, item)
      const name = packageNameOf(item.specifier)
      if (need === undefined && project.dependencies.has(name)) unchecked.add(name)
      if (need === undefined || need === 'nothing') continue
      // A relative path has changed with the move.
      const message = `\`${item.specifier.replace(/^(\.\.\/)+/, '')}\` needs ${need}.`
      findings.push(
        hold(stage, movesReaching(stage, path), 'pages-only-package', { file: path, line: item.line }, message),
      )
    }
  }
  if (unchecked.size === 0) return { findings }
  // Those with `next` in their name are the likeliest.
  const names = [...unchecked].sort((a, b) => Number(/next/.test(b)) - Number(/next/.test(a)) || (a < b ? -1 : 1))
  const message = `Not installed: ${names.slice(0, 5).join(', ')}${names.length > 5 ? ` and ${names.length - 5} more` : ''}.`
  return { findings: [...findings, { code: 'packages-unchecked', file: 'package.json', line: 1, message }] }
}
