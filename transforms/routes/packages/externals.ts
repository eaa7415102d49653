import { packageNameOf } from '../../../lib/project/installed.js'
import type { Project } from '../../../lib/project/model.js'
import { UnbundledPackages } from '../../../lib/project/unbundled.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { LIBRARIES } from '../../shared/libraries/index.js'
import { isTranspiled } from '../../shared/next/settings.js'
import { entriesOf, hold, type Move, type Pass, type Stage } from '../pass.js'
import { isOutside } from './check.js'
import { listInConfig } from './config-list.js'

const SETTING = 'serverExternalPackages'
const MAY_BE_CLIENT = /use client/

const finders = new WeakMap<Project, UnbundledPackages>()

function unbundledFor(project: Project, specifier: string): string[] {
  if (!finders.has(project)) finders.set(project, new UnbundledPackages(project.root))
  const library = LIBRARIES.find(({ packages }) => packages.includes(packageNameOf(specifier)))
  return finders.get(project)!.behind(specifier) ?? library?.unbundled ?? []
}

/** The packages that a move imports on the server's side of its client boundaries. */
function serverImportsOf(stage: Stage, move: Move, mayBeClient: ReadonlySet<string>): string[] {
  const { project } = stage
  const reached = project.reachedFrom(entriesOf(stage, move))
  const files = new Set(entriesOf(stage, move))
  const specifiers = new Set<string>()
  for (const path of files) {
    if (mayBeClient.has(path) && hasDirective(project.source(path))) continue
    for (const item of project.importsOf(path)) {
      if (item.target && reached.has(item.target)) files.add(item.target)
      else if (isOutside(item) && !item.specifier.startsWith('.')) specifiers.add(item.specifier)
    }
  }
  return [...specifiers]
}

/** The Pages Router left packages out of the server's bundle. The App Router bundles them, which breaks some. */
export const listExternalPackages: Pass = (stage) => {
  const { project, before } = stage
  const loaders = stage.moves.filter(({ route }) => route.data !== undefined)
  const mayBeClient = new Set(project.sourceFilesMatching(MAY_BE_CLIENT))
  const needs = loaders.map((move) =>
    serverImportsOf(stage, move, mayBeClient).flatMap((specifier) => unbundledFor(before, specifier)),
  )
  // What the config has Next.js compile was bundled before too.
  const names = [...new Set(needs.flat())].filter((name) => !isTranspiled(project, name)).sort()
  if (names.length === 0) return {}
  const changes = listInConfig(project, SETTING, names)
  if (changes) return { changes }
  const held = loaders.filter((_, position) => needs[position]!.length > 0)
  const message = `\`${SETTING}\` must list ${names.join(', ')}, and the config has no plain place for it.`
  return { findings: [hold(stage, held, 'pages-only-package', { file: project.config.file!, line: 1 }, message)] }
}
