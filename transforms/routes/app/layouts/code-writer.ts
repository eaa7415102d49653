import type { Project } from '../../../../lib/project/model.js'
import { Edits } from '../../../../lib/source/edits.js'
import { tagOf } from '../../../../lib/source/jsx.js'
import { freeName } from '../../../../lib/source/names.js'
import { parentOf } from '../../../../lib/source/tree.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import type { Rewrite } from '../../../shared/helpers/rewrite.js'
import { needsOneElement } from '../model/children.js'
import { parseCode } from './layers.js'
import { PAGE, PLACEHOLDER, type Importable, type Name, type Names } from './names.js'

const specifierOf = (project: Project, path: string, { source, isPackage }: Importable): string =>
  isPackage ? source : project.specifierFor(path, source)

/** Writes code out for one file: each placeholder becomes a name that the file has or imports. */
export class CodeWriter {
  /** The hook calls that the code needs above it. */
  readonly statements: string[] = []
  /** `import * as` lines, which the caller puts with the imports. */
  readonly namespaces: string[] = []
  #locals = new Map<Name, string>()

  constructor(
    private readonly names: Names,
    private readonly rewrite: Rewrite,
    /** The page for which the code was put together. */
    private readonly origin: string,
  ) {}

  write(code: string): string {
    return code.replace(PLACEHOLDER, (placeholder) => {
      const name = this.names.get(placeholder)!
      if (!this.#locals.has(name)) this.#locals.set(name, this.#localOf(name))
      return this.#locals.get(name)!
    })
  }

  /** Writes the code for a layout file, with `children` in the place of the page. */
  writeAroundChildren(code: string): string {
    const { project } = this.names
    const { file, node } = parseCode(code, project.isTypeScript)
    const edits = new Edits(file)
    for (const page of file.nodes('JSXElement').filter((element) => file.textOf(element) === PAGE)) {
      const parent = parentOf(page)!
      const tag = parent.type === 'JSXElement' && this.names.get(tagOf(file, parent))?.definition
      const isElement =
        project.isTypeScript && (parent.type === 'CallExpression' || (tag && needsOneElement(project, tag)))
      edits.replace(page, isElement ? '<>{children}</>' : 'children' in parent ? '{children}' : 'children')
    }
    return this.write(edits.textOf(node))
  }

  isTaken(candidate: string): boolean {
    return this.rewrite.file.isNameTaken(candidate) || [...this.#locals.values()].includes(candidate)
  }

  #localOf(name: Name): string {
    const { project, file, path, imports } = this.rewrite
    const { local, importable, call, homes } = name
    const home = homes.find((candidate) => candidate.file.path === file.path)
    if (home) return home.binding.name
    const free = (): string => freeName([local], (candidate) => this.isTaken(candidate))
    if (call) {
      const variable = free()
      this.statements.push(`const ${variable} = ${this.write(call)}${file.style.semicolon}`)
      return variable
    }
    if (!importable) {
      const place = {
        file: homes[0]?.file.path ?? this.origin,
        line: homes[0]?.binding.identifier.loc?.start.line ?? 1,
      }
      throw new Obstacle(
        'page-static',
        place,
        `What \`_app\` reads from the page uses \`${local}\`, which cannot be imported.`,
      )
    }
    const specifier = specifierOf(project, path, importable)
    if (importable.name !== '*') return imports.add(specifier, importable.name, { ...importable, local })
    const namespace = free()
    this.namespaces.push(`import * as ${namespace} from ${JSON.stringify(specifier)}${file.style.semicolon}`)
    return namespace
  }
}
