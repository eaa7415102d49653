// What the moved routes take from outside the app: from packages, from the workspace, and through aliases that lead out.
import { isBuiltin } from 'node:module'
import { posix } from 'node:path'
import type * as t from '@babel/types'
import { importUsesIn } from '../../../lib/analysis/closure.js'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'
import { NO_OTHER_FILES } from '../../../lib/analysis/modules.js'
import { Flow } from '../../../lib/analysis/reads.js'
import { isFrom } from '../../../lib/analysis/value.js'
import { installedPackageAt, packageNameOf } from '../../../lib/project/installed.js'
import type { ModuleImport, Place, Project } from '../../../lib/project/model.js'
import type { Found, OutsideSearch } from '../../../lib/project/outside-search.js'
import { hasDirective } from '../../../lib/source/directive.js'
import type { Origin } from '../../../lib/source/imported.js'
import { outlineOf } from '../../../lib/source/outline.js'
import { lineOf, type SourceFile } from '../../../lib/source/source-file.js'
import { callOf, isCall, isFunction, keyName, memberOn, parentOf } from '../../../lib/source/tree.js'
import { isAsset } from '../../shared/boundaries/packages.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { reachedByMoves, type Stage } from '../pass.js'

const MAY_BE_CLIENT = /use client/

export interface OutsideImport extends Place, ModuleImport {}

/** One place where code takes something from a module as it runs. `name` goes on to a member: `Modal.confirm`. */
export interface Taken extends Origin {
  node: t.Node
  /** Of the import. */
  line: number
}

export const isOutside = ({ specifier, target, isTypeOnly, isPattern }: ModuleImport): boolean =>
  target === undefined &&
  !isTypeOnly &&
  !isPattern &&
  !isAsset(specifier) &&
  !isBuiltin(specifier) &&
  !/^(next|react|react-dom|styled-jsx)$/.test(packageNameOf(specifier))

export const outsideImportsOf = (stage: Stage): OutsideImport[] =>
  [...reachedByMoves(stage)]
    .filter((file) => !isHelperFile(stage.project, file))
    .flatMap((file) =>
      stage.project
        .importsOf(file)
        .filter(isOutside)
        .map((item) => ({ ...item, file })),
    )

/** The files that the entries run on the server's side of their client boundaries. */
export function serverFilesOf(project: Project, entries: readonly string[]): Set<string> {
  const reached = project.reachedFrom(entries)
  const mayBeClient = new Set(project.sourceFilesMatching(MAY_BE_CLIENT))
  const isServer = (path: string): boolean => !mayBeClient.has(path) || !hasDirective(project.source(path))
  const files = new Set(entries.filter(isServer))
  for (const path of files)
    for (const { target } of project.importsOf(path))
      if (target && reached.has(target) && isServer(target)) files.add(target)
  return files
}

/** The exports that are read from what `import()` or `require()` gives. next/dynamic and `lazy` take the default one. */
function namesReadFrom(file: SourceFile, call: t.Node): string[] {
  // `import('charts').then((charts) => charts.Pie)`
  const then = memberOn(call)
  const callback = then && keyName(then) === 'then' ? callOf(then)?.arguments[0] : undefined
  const param = isFunction(callback) ? callback.params[0] : undefined
  const flow = new Flow(FILE_VALUES, { stopsAt: ({ taken }) => taken.length > 0 })
  const start = { file, node: param ?? call, taken: [], within: [] }
  if (param) flow.bind(start)
  else flow.from(start)
  const names = flow.reads.map(({ taken: [name], receiver }) => {
    if (name === 'then') return '*'
    const isLazy =
      !!receiver && (isFrom(receiver, 'next/dynamic', 'default') || isFrom(receiver, 'react', 'lazy', 'default.lazy'))
    return name ?? (isLazy ? 'default' : '*')
  })
  return names.length > 0 ? names : ['*']
}

/** `Item` for `Menu.Item`. None for `<Menu>` and `styled(Menu)`, and '*' where it goes on whole, as in `const { Item } = Menu`. */
function memberReadOn(node: t.Node): string | undefined {
  const [parent, member] = [parentOf(node)!, memberOn(node)]
  if (parent.type === 'JSXMemberExpression') return parent.property.name
  if (member) return keyName(member) ?? '*'
  return isCall(parent) || parent.type.startsWith('JSX') ? undefined : '*'
}

/** A name that is used only as a type, or not at all, takes nothing: the compiler drops its import. */
export function takenIn(file: SourceFile): Taken[] {
  return outlineOf(file)
    .units.flatMap((node) => importUsesIn(NO_OTHER_FILES, { file, node }))
    .flatMap(({ node, target: { source, name } }) => {
      const binding = file.bindingOf('object' in node ? node.object : node)
      const line = lineOf(binding ? parentOf(binding.declaration)! : node)
      const member = name === '*' ? undefined : memberReadOn(node)
      const names = isCall(node) ? namesReadFrom(file, node) : [member ? `${name}.${member}` : name]
      return names.map((taken) => ({ node, line, source, name: taken }))
    })
}

const known = new WeakMap<SourceFile, Taken[]>()

/** What an import is used for. MDX is not parsed, so there each name counts. */
export function namesTakenBy(project: Project, { file, specifier, names }: OutsideImport): string[] {
  const source = project.source(file)
  if (!source) return names.length > 0 ? names : ['*']
  if (!known.has(source)) known.set(source, takenIn(source))
  return [...new Set(known.get(source)!.flatMap((taken) => (taken.source === specifier ? taken.name : [])))]
}

/** What a search finds in the code that an import runs. */
export function foundBehind<What>(project: Project, search: OutsideSearch<What>, item: OutsideImport): Found<What>[] {
  const path = search.resolve(item.file, item.specifier)
  if (path === undefined) return []
  const runBy = (names: string[]): Found<What>[] => names.flatMap((name) => search.runBy({ path, name }))
  // Most imports run nothing of note, and then the importer need not be parsed.
  const isPlain = item.names.length > 0 && !item.names.includes('*')
  return isPlain && !item.names.some((name) => search.mayRun({ path, name })) ? [] : runBy(namesTakenBy(project, item))
}

/** A path outside the app as seen from the top of the repository: `packages/ui/src/card.js`. */
export function fromTop(project: Project, path: string): string {
  const top = project.packages.workspace?.top ?? /^(\.\.\/)*/.exec(path)![0]
  const root = project.root.replaceAll('\\', '/')
  return posix.relative(posix.join(root, top), posix.join(root, path))
}

/** How a message names an import, and the place behind it: `antd` (in rc-util), `@repo/ui` (packages/ui/nav.js:2). */
export function describeImport(project: Project, { specifier }: OutsideImport, behind?: Place): string {
  // A relative path has changed with the move.
  const name = `\`${specifier.replace(/^(\.\.\/)+/, '')}\``
  if (!behind) return name
  const owner = installedPackageAt(behind.file)?.name
  if (owner) return owner === packageNameOf(specifier) ? name : `${name} (through ${owner})`
  return `${name} (${fromTop(project, behind.file)}:${behind.line})`
}
