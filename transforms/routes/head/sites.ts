// Which <Head>s a page or a layout may mount, and which of them at the same time.
import type * as t from '@babel/types'
import { importedValue } from '../../../lib/analysis/definitions.js'
import { exportedValue } from '../../../lib/analysis/exports.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Project } from '../../../lib/project/model.js'
import { originOf } from '../../../lib/source/imported.js'
import { lineOf, type SourceFile } from '../../../lib/source/source-file.js'
import { closest, contains, moduleStatementOf, parentOf } from '../../../lib/source/tree.js'
import { helperPath, isHelperFile } from '../../shared/helpers/locate.js'
import { areAlternatives, isRepeated } from './branches.js'
import { compiledImportersOf, isHead, type Component } from './components.js'
import type { Scope } from './evaluate.js'
import { importsHead } from './helper.js'
import { ANYTHING, tagsOfComponent, tagsOfElement, type Tag } from './tags.js'

/** A `<Head>`, or the use of a component that renders nothing else, as `<Seo title="Hi" />` does. */
export interface HeadSite extends Located {
  tags: Tag[]
  /** The `<Head>` elements that render its tags. None if the app's code has no such element. */
  heads: Located[]
}

/** Each site, with the number of places in the code that lead to it. */
export type Mounted = ReadonlyMap<HeadSite, number>

/** A place in the code that leads to sites. */
export interface Mount extends Located {
  sites: Mounted
}

export const scopeOf = (project: Project, file: SourceFile, target = file): Scope => ({
  project,
  file,
  target,
  bound: new Map(),
})

/** The tags that a component may render, whatever its props. Undefined unless it renders `<Head>`s and nothing else. */
export function possibleTags(project: Project, component: Component): Tag[] | undefined {
  const tags = tagsOfComponent(scopeOf(project, component.file), component)
  return tags?.length ? tags : undefined
}

function summed(lists: Mounted[]): Mounted {
  const sum = new Map<HeadSite, number>()
  for (const [site, count] of lists.flatMap((list) => [...list])) sum.set(site, (sum.get(site) ?? 0) + count)
  return sum
}

const NONE: Mounted = new Map()

/** `</Card>` and `typeof Card` render nothing. */
const isIdle = (reference: t.Node): boolean =>
  !!closest(reference, ({ type }) => /^(JSXClosingElement|TSTypeQuery|TSTypeReference)$/.test(type))

function elementNamedBy(reference: t.Node): t.JSXElement | undefined {
  const parent = parentOf(reference)!
  if (parent.type === 'JSXMemberExpression') return elementNamedBy(parent)
  return parent.type === 'JSXOpeningElement' ? (parentOf(parent) as t.JSXElement) : undefined
}

export class Sites {
  /** The pairs that may be mounted at once, among all that was asked for so far. */
  readonly together: [Mounted, Mounted][] = []
  /** All places found so far. */
  readonly mounts: Mount[] = []
  /** The files that import `Head`, and their importers: no other is worth reading. */
  readonly #leading: Set<string>
  readonly #byStatement = new Map<t.Node, Mounted>()
  readonly #byNode = new Map<t.Node, HeadSite>()
  readonly #openModules = new Set<string>()

  constructor(private readonly project: Project) {
    this.#leading = new Set(project.sourceFiles.filter((path) => importsHead(project, path)))
    this.#leading.add(helperPath(project, 'app-router/next-error'))
    for (const path of this.#leading)
      for (const importer of compiledImportersOf(project, path)) this.#leading.add(importer)
  }

  leadsToHead = (path: string | undefined): boolean => path !== undefined && this.#leading.has(path)

  /** For an element of code that was asked for. */
  isSite = (node: t.Node): boolean => this.#byNode.has(node)

  tagsAt = (node: t.Node): Tag[] => this.#byNode.get(node)?.tags ?? []

  /** What the default export of a page or a layout mounts. */
  ofEntry(path: string): Mounted {
    const main = this.leadsToHead(path) ? exportedValue(this.project, path, 'default') : undefined
    return main ? this.#ofStatement(main.file, moduleStatementOf(main.node)) : this.#ofModule(path)
  }

  /** What some part of a component mounts. */
  within(file: SourceFile, root: t.Node): Mounted {
    const loads = file.nodes('CallExpression').filter((call) => contains(root, call))
    const mounts = [
      ...file.referencesIn(root).map((node) => ({ file, node, sites: this.#ofReference(file, node) })),
      ...loads.map((node) => ({ file, node, sites: this.#ofLoad(file, node) })),
    ].filter(({ sites }) => sites.size > 0)
    this.mounts.push(...mounts)
    mounts.forEach(({ node, sites }, position) => {
      if (isRepeated(file, node)) this.together.push([sites, sites])
      for (const other of mounts.slice(position + 1))
        if (!areAlternatives(node, other.node)) this.together.push([sites, other.sites])
    })
    return summed(mounts.map(({ sites }) => sites))
  }

  #siteAt(file: SourceFile, node: t.Node, tags: Tag[], heads: Located[]): Mounted {
    if (!this.#byNode.has(node)) this.#byNode.set(node, { file, node, tags, heads })
    return new Map([[this.#byNode.get(node)!, 1]])
  }

  #ofStatement(file: SourceFile, statement: t.Node): Mounted {
    if (!this.leadsToHead(file.path)) return NONE
    if (!this.#byStatement.has(statement)) {
      this.#byStatement.set(statement, NONE)
      // `Page.getLayout = …` and `Card.Header = …` belong to what the statement declares.
      const statics = file.bindings
        .filter(({ scope, identifier }) => scope === file.program && contains(statement, identifier))
        .flatMap(({ references }) => references.map(moduleStatementOf))
        .filter((other) => other.type === 'ExpressionStatement' && other !== statement)
      const [own, ...added] = [statement, ...new Set(statics)].map((part) => this.within(file, part))
      for (const sites of added) this.together.push([own!, sites])
      this.#byStatement.set(statement, summed([own!, ...added]))
    }
    return this.#byStatement.get(statement)!
  }

  /** One export of a module, or for MDX all that it imports. */
  #ofModule(path: string | undefined): Mounted {
    const { project } = this
    if (!this.leadsToHead(path) || this.#openModules.has(path!)) return NONE
    this.#openModules.add(path!)
    const isCode = project.isSourceFile(path!)
    const lists = isCode
      ? [...project.exportNames(path!)]
          .flatMap((name) => exportedValue(project, path, name) ?? [])
          .map(({ file, node }) => this.#ofStatement(file, moduleStatementOf(node)))
      : project.importsOf(path!).map(({ target }) => this.#ofModule(target))
    this.#openModules.delete(path!)
    const sites = summed(lists)
    if (!isCode) this.together.push([sites, sites])
    return sites
  }

  /** `import('./Chart')`, or `require(`./layouts/${name}`)`, which gives one of several modules. */
  #ofLoad(file: SourceFile, call: t.CallExpression): Mounted {
    if (call.callee.type !== 'Import' && !file.isGlobal(call.callee, 'require')) return NONE
    const [start, end] = [lineOf(call), lineOf(call.arguments[0] ?? call)]
    const loaded = this.project
      .importsOf(file.path)
      .filter(({ kind, line }) => (kind === 'dynamic' || kind === 'require') && start <= line && line <= end)
    return summed(loaded.map(({ target }) => this.#ofModule(target)))
  }

  #ofReference(file: SourceFile, reference: t.Node): Mounted {
    const { project } = this
    const binding = file.bindingOf(reference)
    if (binding?.scope !== file.program || isIdle(reference)) return NONE
    const origin = originOf(file, reference)
    const target = origin && project.resolve(file.path, origin.source)
    const element = elementNamedBy(reference)
    if (target === helperPath(project, 'app-router/next-error'))
      return this.#siteAt(file, element ?? reference, [{ ...ANYTHING, identity: 'title', isCertain: true }], [])
    const isPlainImport = origin && target !== undefined && !this.leadsToHead(target) && !isHelperFile(project, target)
    if (isPlainImport) return NONE
    if (isHead(project, { file, node: reference })) {
      if (!element) return this.#siteAt(file, reference, [ANYTHING], [])
      return this.#siteAt(file, element, tagsOfElement(scopeOf(project, file), element)!, [{ file, node: element }])
    }
    const imported = origin && this.leadsToHead(target) ? importedValue(project, { file, node: reference }) : undefined
    const home = origin ? imported : { file, node: binding.identifier }
    const inner = home ? this.#ofStatement(home.file, moduleStatementOf(home.node)) : this.#ofModule(target)
    const tags = element && inner.size > 0 ? tagsOfElement(scopeOf(project, file), element) : undefined
    const heads = [...inner.keys()].flatMap((site) => site.heads)
    return tags ? this.#siteAt(file, element!, tags, heads) : inner
  }
}
