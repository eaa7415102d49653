import { neededInFile } from '../../../lib/analysis/closure.js'
import type { Project } from '../../../lib/project/model.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { defaultComponent } from '../../../lib/source/module-exports.js'
import { outlineOf, type Unit } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { enclosingFunction } from '../../../lib/source/tree.js'
import { helperPath, isHelperFile } from '../helpers/locate.js'
import { mayInspect, takesElements } from './elements.js'
import { mayHideContent } from './hidden-props.js'
import { needAt, ownLoadFault, ownNeed, type Need } from './own-needs.js'
import { packageKind } from './packages.js'
import { GraphSearch } from './graph-search.js'
import { initialPropsOf, pinnedModules, serverRootsOf, type KnownSides } from './server-code.js'
import { usesOf, type Use } from './import-uses.js'

/** Which code of a project can be server code under `app/`, and where the client can start. */
export class Boundaries {
  #pinned?: Set<string>
  #entries: Set<string>
  #inspectors = new GraphSearch<string, true>((path, add) =>
    isHelperFile(this.project, path) && /\/(link|head)\.\w+$/.test(path)
      ? undefined
      : mayInspect(this.project, path, add),
  )
  #loadFaults = new GraphSearch<string, Need>((path, add) => this.#visitLoaded(path, add))
  #needs = new GraphSearch<string, Need>((key, add) => this.#visitExport(key, add))

  constructor(
    readonly project: Project,
    private readonly sides: KnownSides = {},
  ) {
    this.#entries = new Set(project.routes.flatMap(({ router, entries }) => (router === 'app' ? entries : [])))
  }

  /** Why the component of a page, a layout or another special file needs the client. Its server exports do not count. */
  needOfEntry(file: SourceFile): Need | undefined {
    if (hasDirective(file)) return needAt(file, file.program, "has 'use client'")
    const outline = outlineOf(file)
    const left = new Set(initialPropsOf(file))
    const server = neededInFile(file, serverRootsOf(file))
    const roots = [
      ...outline.unitsExporting('default'),
      ...outline.effects,
      ...outline.units.filter((unit) => !server.has(unit)),
    ]
    const keys: string[] = []
    const own = this.#visitUnits(
      file,
      neededInFile(
        file,
        roots.filter((unit) => !left.has(unit)),
        { without: left },
      ),
      (key) => keys.push(key),
    )
    return keys.reduce<Need | undefined>((found, key) => found ?? this.#needs.from(key), own)
  }

  /** Why a Server Component cannot run an export of a module, or with '*' all of it. */
  needOf(path: string, name = '*'): Need | undefined {
    return this.#needs.from(`${path}\0${name}`)
  }

  /** Why server code cannot even import the module. */
  loadFaultOf(path: string): Need | undefined {
    return this.#loadFaults.from(path)
  }

  /** Why server code could not import a module that had only these units. */
  loadFaultIn(file: SourceFile, units: Iterable<Unit>): Need | undefined {
    const paths: string[] = []
    const own = this.#visitLoadedUnits(file, units, (path) => paths.push(path))
    return paths.reduce<Need | undefined>((found, path) => found ?? this.loadFaultOf(path), own)
  }

  /** Whether the module has 'use client', or can be given it. */
  canBeBoundary(path: string): boolean {
    const file = this.project.source(path)
    if (!file || hasDirective(file)) return !!file
    if (file.program.sourceType !== 'module' || file.nodes('ExportAllDeclaration').length > 0) return false
    this.#pinned ??= pinnedModules(this.project, this.sides)
    return (
      !hasDirective(file, 'use server') &&
      !(this.#entries.has(path) && serverRootsOf(file).length > 0) &&
      !this.#pinned.has(path)
    )
  }

  /** Whether the import is only rendered: as a tag, or by Next.js as the default export of a special file. */
  isRendered(file: SourceFile, { isTag, isForward, node }: Use): boolean {
    const outline = outlineOf(file)
    return (
      !!isTag ||
      (isForward && this.#entries.has(file.path) && outline.unitsExporting('default')[0] === outline.unitAt(node))
    )
  }

  /** Whether the client starts at this use, in a file that is server code. */
  startsClient(file: SourceFile, use: Use): boolean {
    const { path, name } = use.real
    return !!path && this.isRendered(file, use) && this.canBeBoundary(path) && !!this.needOf(path, name)
  }

  #visitExport(key: string, add: (key: string) => void): Need | undefined {
    const [path, name] = key.split('\0') as [string, string]
    const file = this.project.source(path)
    if (!file) return { file: path, line: 1, reason: 'is not code that can be analysed' }
    if (hasDirective(file)) return needAt(file, file.program, "has 'use client'")
    // This helper is server code by design, though its timer would count as a need for the client.
    if (path === helperPath(this.project, 'app-router/share-props')) return undefined
    const outline = outlineOf(file)
    // The directive is for a whole file, so the components of one file are all on the same side.
    const hasComponents = file.nodes('JSXElement').length + file.nodes('JSXFragment').length > 0
    const units = hasComponents
      ? outline.units
      : neededInFile(file, [...outline.unitsExporting(name), ...outline.effects])
    return this.#visitUnits(file, units, add) ?? this.loadFaultOf(path)
  }

  #visitUnits(file: SourceFile, units: Iterable<Unit>, add: (key: string) => void): Need | undefined {
    const { project } = this
    for (const unit of units) {
      const own = ownNeed(project, file, unit)
      if (own) return own
      for (const use of usesOf(project, file, unit)) {
        const { path, source, name } = use.real
        const isRendered = this.isRendered(file, use)
        if (!path) {
          const kind = packageKind(project, source, name)
          if (kind !== 'pure' && !(kind === 'boundary' && isRendered)) return needAt(file, use.node, `uses ${source}`)
        } else {
          const isInspected = use.element && takesElements(file, use.element) && this.#inspectors.from(path)
          if (!isRendered || isInspected || !this.canBeBoundary(path) || this.#mayHideContent(file, use))
            add(`${path}\0${name}`)
        }
      }
    }
    return undefined
  }

  #mayHideContent(file: SourceFile, { element }: Use): boolean {
    const page = this.#entries.has(file.path) ? defaultComponent(file) : undefined
    return !!element && mayHideContent(this.project, file, element, page)
  }

  #visitLoaded(path: string, add: (path: string) => void): Need | undefined {
    const file = this.project.source(path)
    return file && !hasDirective(file) ? this.#visitLoadedUnits(file, outlineOf(file).units, add) : undefined
  }

  #visitLoadedUnits(file: SourceFile, units: Iterable<Unit>, add: (path: string) => void): Need | undefined {
    for (const unit of units) {
      const own = ownLoadFault(this.project, file, unit)
      if (own) return own
      for (const use of usesOf(this.project, file, unit)) {
        // An import can be pointed past a barrel. The barrel itself loads all that it names.
        const { path } = use.isForward ? use.direct : use.real
        if (!path || (this.isRendered(file, use) && this.canBeBoundary(path))) continue
        const runsAtOnce = !use.isForward && use.node !== unit && !enclosingFunction(use.node)
        if (runsAtOnce && hasDirective(this.project.source(path)))
          return needAt(file, use.node, `uses the client module ${path} as it loads`)
        add(path)
      }
    }
    return undefined
  }
}
