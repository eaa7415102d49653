// Some elements of `_document` can only be client components. Their code and their props then reach every visitor.
import type * as t from '@babel/types'
import { exportAt } from '../../../../lib/analysis/exports.js'
import type { Project } from '../../../../lib/project/model.js'
import { originOfBinding } from '../../../../lib/source/imported.js'
import { isTypeReference, outlineOf, type Unit } from '../../../../lib/source/outline.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { contains, stringValue } from '../../../../lib/source/tree.js'
import { serverFaultOf } from '../../../shared/boundaries/document-code.js'
import { isPrivateEnvironment } from '../../../shared/boundaries/environment.js'
import { needAt, type Need } from '../../../shared/boundaries/own-needs.js'
import { unitsRunBy } from '../../../shared/boundaries/units-run.js'
import { pastPlainBarrels, usesOf, type Use } from '../../../shared/boundaries/import-uses.js'
import { isHelperFile } from '../../../shared/helpers/locate.js'

type Running = Map<SourceFile, Set<Unit>>

/** The code that the pages sent to the browser under `pages/`: all that they run, their data functions aside. */
function browserCode(project: Project): Running {
  const pages = project.routes.filter(({ kind }) => kind !== 'handler').flatMap(({ entries }) => entries)
  const files = [...new Set([...pages, ...(project.appFile ? [project.appFile] : [])])]
    .filter((path) => !project.rootLayouts.includes(path))
    .flatMap((path) => project.source(path) ?? [])
  const rootsOf = (file: SourceFile): Unit[] => [
    ...outlineOf(file).unitsExporting('default'),
    ...outlineOf(file).effects,
  ]
  return unitsRunBy(
    project,
    files.map((file) => [file, rootsOf(file)]),
    () => true,
  )
}

const isPrimitive = (node: t.Node): boolean =>
  stringValue(node) !== undefined || node.type === 'NumericLiteral' || node.type === 'BooleanLiteral'

export class DocumentSecrets {
  #browserCode?: Running

  constructor(private readonly project: Project) {}

  /** What in this part of an element the browser has not been given before. */
  leakIn(file: SourceFile, node: t.Node): Need | undefined {
    const reference = file
      .referencesIn(node)
      .find((item) => !isTypeReference(item) && !this.#isPublic(file, item, node))
    return (
      reference &&
      needAt(file, reference, `would send \`${reference.name}\`, which only the server had, to the browser`)
    )
  }

  /** The first leak through a client component of the app that the layout renders, itself or through others. */
  leakBelow(layout: SourceFile, isOfDocument: (path: string) => boolean): Need | undefined {
    const { project } = this
    const isOwn = ({ real: { path } }: Use): boolean => !!path && isOfDocument(path) && !isHelperFile(project, path)
    const isClient = (use: Use): boolean => !!use.isTag && !!serverFaultOf(project, use)
    const running = unitsRunBy(project, [[layout, outlineOf(layout).units]], (use) => isOwn(use) && !isClient(use))
    for (const [file, units] of running) {
      for (const use of [...units].flatMap((unit) => usesOf(project, file, unit))) {
        const fault = use.element && isOwn(use) ? serverFaultOf(project, use) : undefined
        if (!fault) continue
        if (!this.#wasInBrowser(this.#runBy(use.real.path!, use.real.name)))
          return {
            ...fault,
            reason: `${fault.reason}, and only \`_document\` renders it, so it would reach the browser for the first time`,
          }
        const leak = this.leakIn(file, use.element!.openingElement)
        if (leak) return leak
      }
    }
    return undefined
  }

  #isPublic(file: SourceFile, reference: t.Node, part: t.Node): boolean {
    const { project } = this
    const binding = file.bindingOf(reference)
    if (!binding) return !isPrivateEnvironment(file, reference)
    if (contains(part, binding.identifier)) return true
    const origin = originOfBinding(file, binding)
    if (!origin) {
      const value = file.resolve(reference)
      return isPrimitive(value) || (value.type === 'MemberExpression' && !this.leakIn(file, value))
    }
    const { path, name } = pastPlainBarrels(project, exportAt(project, file, origin))
    if (!path || isHelperFile(project, path)) return true
    if (!project.source(path)) return project.importersOf(path).some((importer) => this.#isBrowserFile(importer))
    const running = this.#runBy(path, name)
    // The browser had the code of a shared module, but never the value of a private variable in it.
    const readsPrivate = [...running].some(([home, units]) =>
      [...units].some((unit) =>
        outlineOf(home)
          .referencesOf(unit)
          .some((item) => isPrivateEnvironment(home, item)),
      ),
    )
    return this.#wasInBrowser(running) && (reference.type === 'JSXIdentifier' || !readsPrivate)
  }

  #runBy(path: string, name: string): Running {
    const file = this.project.source(path)!
    return unitsRunBy(this.project, [[file, outlineOf(file).unitsExporting(name)]], () => true)
  }

  get #browser(): Running {
    return (this.#browserCode ??= browserCode(this.project))
  }

  #isBrowserFile(path: string): boolean {
    return [...this.#browser.keys()].some((file) => file.path === path)
  }

  #wasInBrowser(running: Running): boolean {
    return [...running].every(([file, units]) => [...units].every((unit) => this.#browser.get(file)?.has(unit)))
  }
}
