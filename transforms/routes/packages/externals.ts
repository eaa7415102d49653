import type * as t from '@babel/types'
import { packageNameOf } from '../../../lib/project/installed.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { UnbundledPackages } from '../../../lib/project/unbundled.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { Edits } from '../../../lib/source/edits.js'
import { lineOf, type SourceFile } from '../../../lib/source/source-file.js'
import { rewriteList } from '../../../lib/source/statements.js'
import { quoted } from '../../../lib/source/style.js'
import { keyName, propertyValue, stringValue } from '../../../lib/source/tree.js'
import { LIBRARIES } from '../../shared/libraries/index.js'
import { entriesOf, hold, type Move, type Pass, type Stage } from '../pass.js'
import { isOutside } from './check.js'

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
  const reached = project.reachedFrom(entriesOf(stage, move))
  const files = new Set(entriesOf(stage, move))
  const specifiers = new Set<string>()
  for (const path of files) {
    if (project.text(path)?.includes('use client') && hasDirective(project.source(path))) continue
    for (const item of project.importsOf(path)) {
      if (item.target && reached.has(item.target)) files.add(item.target)
      else if (isOutside(item) && !item.specifier.startsWith('.')) specifiers.add(item.specifier)
    }
  }
  return [...specifiers]
}

/** The object literal that holds the settings: the one with the most of them. */
function settingsObjectOf({ config }: Project, file: SourceFile): t.ObjectExpression | undefined {
  const countOf = ({ properties }: t.ObjectExpression): number =>
    properties.filter((item) => config.settings.get(keyName(item) ?? '')?.line === lineOf(item)).length
  const objects = file.nodes('ObjectExpression')
  const [best] = objects.toSorted((a, b) => countOf(b) - countOf(a))
  return best && (countOf(best) > 0 || (objects.length === 1 && best.properties.length === 0)) ? best : undefined
}

/** Undefined if the config has no place for them. */
function listInConfig(project: Project, names: string[]): FileChange[] | undefined {
  const listOf = (items: string[]): string => items.map((name) => quoted(name, file?.style ?? project.style)).join(', ')
  const file = project.source(project.config.file ?? '')
  if (!project.config.file)
    return [
      {
        path: 'next.config.mjs',
        text: `const nextConfig = {\n${SETTING}: [${listOf(names)}] }\n\nexport default nextConfig\n`,
      },
    ]
  const object = file && settingsObjectOf(project, file)
  const list = object && propertyValue(object, SETTING)
  if (!file || !object || (project.config.settings.has(SETTING) && list?.type !== 'ArrayExpression')) return undefined

  const edits = new Edits(file)
  const items = list?.type === 'ArrayExpression' ? list.elements.filter((item) => item !== null) : []
  const missing = names.filter((name) => !items.some((item) => stringValue(item) === name))
  const [first] = object.properties
  const setting = `${SETTING}: [${listOf(missing)}]`
  if (missing.length === 0) return []
  if (list) edits.insert(items.at(-1)?.end ?? list.start! + 1, (items.length > 0 ? ', ' : '') + listOf(missing))
  else if (first) rewriteList(edits, object.properties, new Map([[first, [[first], setting]]]))
  else edits.replace(object, `{ ${setting} }`)
  return [{ path: file.path, text: edits.toString() }]
}

/** The Pages Router left packages out of the server's bundle. The App Router bundles them, which breaks some. */
export const listExternalPackages: Pass = (stage) => {
  const { project, before } = stage
  const loaders = stage.moves.filter(({ route }) => route.data !== undefined)
  const needs = loaders.map((move) =>
    serverImportsOf(stage, move).flatMap((specifier) => unbundledFor(before, specifier)),
  )
  // What the config has Next.js compile was bundled before too.
  const transpiled = /transpilePackages[^\]]*/.exec(project.text(project.config.file ?? '') ?? '')?.[0] ?? ''
  const names = [...new Set(needs.flat())].filter((name) => !transpiled.split(/['"]/).includes(name)).sort()
  if (names.length === 0) return {}
  const changes = listInConfig(project, names)
  if (changes) return { changes }
  const held = loaders.filter((_, position) => needs[position]!.length > 0)
  const message = `\`${SETTING}\` must list ${names.join(', ')}, and the config has no plain place for it.`
  return { findings: [hold(stage, held, 'pages-only-package', { file: project.config.file!, line: 1 }, message)] }
}
