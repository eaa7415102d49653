import { packageNameOf } from '../../../lib/project/installed.js'
import type { Project } from '../../../lib/project/model.js'
import { UnbundledPackages } from '../../../lib/project/unbundled.js'
import { LIBRARIES } from '../../shared/libraries/index.js'
import { isTranspiled } from '../../shared/next/settings.js'
import { entriesOf, hold, type Move, type Pass, type Stage } from '../pass.js'
import { listInConfig } from './config-list.js'
import { isOutside, serverFilesOf } from './imports.js'

const SETTING = 'serverExternalPackages'

const finders = new WeakMap<Project, UnbundledPackages>()

function unbundledFor(project: Project, specifier: string): string[] {
  if (!finders.has(project)) finders.set(project, new UnbundledPackages(project.root))
  const library = LIBRARIES.find(({ packages }) => packages.includes(packageNameOf(specifier)))
  return finders.get(project)!.behind(specifier) ?? library?.unbundled ?? []
}

/** The packages that a move imports on the server's side of its client boundaries. */
function serverImportsOf(stage: Stage, move: Move): string[] {
  const { project } = stage
  const imports = [...serverFilesOf(project, entriesOf(stage, move))].flatMap((path) => project.importsOf(path))
  return [...new Set(imports.filter(isOutside).map(({ specifier }) => specifier))].filter(
    (name) => !name.startsWith('.'),
  )
}

/** The Pages Router left packages out of the server's bundle. The App Router bundles them, which breaks some. */
export const listExternalPackages: Pass = (stage) => {
  const { project, before } = stage
  const loaders = stage.moves.filter(({ route }) => route.data !== undefined)
  const needs = loaders.map((move) =>
    serverImportsOf(stage, move).flatMap((specifier) => unbundledFor(before, specifier)),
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
