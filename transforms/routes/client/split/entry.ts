import { withDirective } from '../../../../lib/source/directive.js'
import { functionName } from '../../../../lib/source/hooks.js'
import { defaultComponent, exportsOf, findExport } from '../../../../lib/source/module-exports.js'
import { camelCase, capitalise, freeName } from '../../../../lib/source/names.js'
import { hasJsx, outlineOf, type Unit } from '../../../../lib/source/outline.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { quoted } from '../../../../lib/source/style.js'
import { unwrap } from '../../../../lib/source/tree.js'
import { needAt, type Need } from '../../../shared/boundaries/own-needs.js'
import {
  initialPropsOf,
  isServerExport,
  SEGMENT_CONFIG,
  serverRootsOf,
  specialNameOf,
} from '../../../shared/boundaries/server-code.js'
import { usesOf } from '../../../shared/boundaries/import-uses.js'
import { pagesLoadAppProps } from '../../../shared/next/shell-file.js'
import { crossingWrite, Partition, settleRest, unitsAt, type Extras } from '../modules/partition.js'
import { specifierBetween } from '../modules/repoint.js'
import type { ProjectEditor } from '../modules/project-editor.js'
import type { Move } from '../../pass.js'
import { followSplit, takenExports, withoutIdleExports } from './importers.js'
import { declaresProps, wrapperOf } from './page-props.js'
import { planParts, sharingFault, type Part } from './plan.js'

const kebabCase = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replace(/([A-Z])([A-Z][a-z]{2})/g, '$1-$2')
    .replace(/[^\p{L}\d]+/gu, '-')
    .replace(/^-|-$/g, '')
    .toLowerCase()

/** The name of the component, or else one made of its route. */
function componentName(file: SourceFile, move: Move | undefined): string {
  const component = defaultComponent(file)
  const own = (component && functionName(component)) ?? file.bindingOf(unwrap(findExport(file, 'default')!.value))?.name
  // eslint-disable-next-line local/no-meaning-from-text -- chooses the name of a new file
  if (own && !/^(Page|Index|Layout)$/i.test(own)) return capitalise(own)
  const segment = move?.route.pattern.split('/').findLast((item) => /^(?!page$)[a-z]/i.test(item)) ?? 'home'
  return move ? capitalise(camelCase(segment)) : 'ClientLayout'
}

/** What the page file needs to export its component, which is now in `home`. */
function defaultExport(
  file: SourceFile,
  partition: Partition,
  home: string,
  name: string,
  how: 'wrap' | 'name' | 'forward',
): Extras {
  const { semicolon } = file.style
  const from = partition.from(file.path, home)
  if (how === 'forward') return { statements: [`export { default } ${from}`] }
  const [assignment] = initialPropsOf(file)
  if (assignment)
    return { statements: [`export default ${outlineOf(file).bindingsOf(assignment)[0]!.name}${semicolon}`] }
  const isInPage = (candidate: string): boolean =>
    partition.usesName(file.path, candidate) || file.topLevelBinding(candidate)?.kind === 'import'
  const local = freeName([name, `${name}View`], isInPage)
  const imports = [`import ${local} ${from}`]
  if (how === 'name') return { imports, statements: [`export default ${local}${semicolon}`] }
  const types = file.isTypeScript ? [`import type { ElementType } from ${quoted('react', file.style)}${semicolon}`] : []
  return { imports: [...types, ...imports], statements: wrapperOf(file, local) }
}

function pathsOf(editor: ProjectEditor, file: SourceFile, parts: Map<Unit, Part>, name: string): Record<Part, string> {
  const needsJsx = (part: Part): boolean =>
    hasJsx(
      file,
      [...parts.keys()].filter((unit) => parts.get(unit) === part),
    )
  const stem = kebabCase(name)
  const view = /^(data|shared)$/.test(stem) ? [`${stem}-view`] : [stem, `${stem}-view`]
  return {
    page: file.path,
    view: editor.freePath(file.path, view, true),
    data: editor.freePath(file.path, ['data', `${stem}-data`], needsJsx('data')),
    shared: editor.freePath(file.path, ['shared', `${stem}-shared`], needsJsx('shared')),
  }
}

/** Divides a page or a layout, if it cannot be one file under `app/`. Returns why it cannot be divided either. */
export function splitEntry(
  editor: ProjectEditor,
  path: string,
  move: Move | undefined,
  needsClient: boolean,
): Need | undefined {
  const taken = takenExports(editor.project, path)
  editor.write([[path, withoutIdleExports(editor.project.source(path)!, taken)]])
  const { project } = editor
  const file = project.source(path)!
  const outline = outlineOf(file)
  const star = file.nodes('ExportAllDeclaration').find(({ exportKind }) => exportKind !== 'type')
  if (star) return needAt(file, star, 'has `export *`, so its exports cannot be sorted')
  if (!findExport(file, 'default')) return undefined

  const loadsAppProps = move?.route.kind === 'page' && pagesLoadAppProps(project, editor.stage.root)
  const hasData = loadsAppProps || (!!move?.route.data && !move.loadsInLayout)
  const hasServerPart = hasData || serverRootsOf(file).length > 0
  const isWrapped = specialNameOf(path) === 'page' && !hasData && declaresProps(project, file)
  const isImportedElsewhere = taken.has('default') || taken.has('*')
  const parts = planParts(file, {
    taken,
    movesView: isWrapped || (hasServerPart && (needsClient || isImportedElsewhere)),
  })
  if ([...parts.values()].every((part) => part === 'page')) return undefined
  const takesAll = (importer: string): boolean =>
    project
      .importsOf(importer)
      .some(({ target, kind, names }) => target === path && kind !== 'dynamic' && names.includes('*'))
  const whole = project.importersOf(path).find(takesAll)
  if (whole) return needAt(file, file.program, `must be divided, and ${whole} imports all of it`)

  const name = componentName(file, move)
  const paths = pathsOf(editor, file, parts, name)
  const homes = new Map([...parts].map(([unit, part]) => [unit, paths[part]]))
  settleRest(file, homes, [paths.shared, paths.data, paths.view, path])
  const partition = new Partition(project, file, homes)
  const away = exportsOf(file).filter((item) => isServerExport(item.name) && partition.homeOfExport(item.name) !== path)
  const config = away.find((item) => SEGMENT_CONFIG.test(item.name))
  const fault = sharingFault(file, parts) ?? crossingWrite(file, homes)
  if (fault || config)
    return (
      fault ?? needAt(file, config!.statement, `uses its \`${config!.name}\` export in code that must leave the file`)
    )

  const home = partition.homeOfExport('default')!
  const main =
    home === path ? {} : defaultExport(file, partition, home, name, isWrapped ? 'wrap' : hasData ? 'name' : 'forward')
  const forwards = away.map(
    (item) => `export { ${item.name} } ${partition.from(path, partition.homeOfExport(item.name)!)}`,
  )
  // A module that is imported only to run it may set up what the data function uses.
  const copies = outline.effects.filter(
    (unit) =>
      hasData &&
      unit.type === 'ImportDeclaration' &&
      usesOf(project, file, unit).some(({ real }) => real.path && !editor.boundaries.loadFaultOf(real.path)),
  )
  const setupFor = (part: string): string[] => {
    const sharesOnlyEffects =
      unitsAt(homes, paths.shared).some((unit) => outline.effects.includes(unit)) &&
      !partition.importsFrom(part, paths.shared)
    const specifier = quoted(specifierBetween(project, part, paths.shared), file.style)
    return sharesOnlyEffects && part !== paths.shared ? [`import ${specifier}${file.style.semicolon}`] : []
  }
  const texts = [...new Set([...homes.values(), path])].map((part): [string, string] => {
    const own: Extras = part === path ? { ...main, copies, statements: [...forwards, ...(main.statements ?? [])] } : {}
    const text = partition.textOf(part, {
      ...own,
      imports: [...setupFor(part), ...(own.imports ?? [])],
      keepsLeftovers: part === home,
    })
    return [part, part === paths.view && needsClient ? withDirective(new SourceFile(part, text), file.style) : text]
  })
  editor.write(texts, path)
  followSplit(editor, path, (exported) => partition.homeOfExport(exported))
  return undefined
}
