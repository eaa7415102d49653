import type * as t from '@babel/types'
import type { Binding } from '../../../lib/source/bindings.js'
import { exportsOf, findExport, type Export } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { removeStatement, rewriteList } from '../../../lib/source/statements.js'
import { annotationOf, contains, isFunction, moduleStatementOf, parentOf, unwrap } from '../../../lib/source/tree.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'

/** A function that a statement of the page declares by itself, and that nothing but its export runs. */
export interface PlainFunction {
  fn: t.Function
  statement: t.Statement
  binding?: Binding
  exported: Export
  /** The `GetStaticProps` of `const getStaticProps: GetStaticProps = …`, or of a cast. A type after `satisfies` is none. */
  type?: t.Node
}

export function plainFunction(file: SourceFile, name: string): PlainFunction | undefined {
  const exported = findExport(file, name)
  if (!exported || exported.source) return undefined
  const fn = file.resolve(exported.value)
  if (!isFunction(fn) || fn.generator || fn.typeParameters) return undefined
  const statement = moduleStatementOf(fn)
  const binding = file.bindingOf(fn.type === 'FunctionDeclaration' ? fn.id : exported.value)
  if (binding && !contains(statement, binding.identifier)) return undefined
  if (binding?.references.some((node) => node !== exported.value && parentOf(node)?.type !== 'TSTypeQuery'))
    return undefined
  const declarator = binding?.declaration.type === 'VariableDeclarator' ? binding.declaration : undefined
  if (declarator && (parentOf(declarator) as t.VariableDeclaration).declarations.length > 1) return undefined
  if (declarator && unwrap(declarator.init!) !== fn) return undefined
  const cast = declarator?.init?.type === 'TSAsExpression' ? declarator.init.typeAnnotation : undefined
  return { fn, statement, binding, exported, type: annotationOf(declarator?.id) ?? cast }
}

/** Takes names out of the file's exports, which may share a statement. What they name stays. */
export class ExportEdits {
  #dropped: Export[] = []

  constructor(private readonly rewrite: Rewrite) {}

  drop(exported: Export): void {
    this.#dropped.push(exported)
  }

  /** For a function whose declaration the caller replaces: drops the `export { name }` that it may have elsewhere. */
  forget({ exported, statement }: PlainFunction): void {
    if (exported.statement !== statement) this.#dropped.push(exported)
  }

  /** Returns the name by which the page can then use the value. An `export { a } from './b'` becomes an import. */
  unexport(exported: Export, local = exported.name): string {
    const { value, source } = exported
    const { project, file, imports } = this.rewrite
    this.#dropped.push(exported)
    const name = (value as t.Identifier).name
    if (source === undefined) return name
    return imports.add(source, name, { local, isPackage: project.resolve(file.path, source) === undefined })
  }

  apply(): void {
    const { edits, file } = this.rewrite
    for (const statement of new Set(this.#dropped.map((item) => item.statement))) {
      const dropped = this.#dropped.filter((item) => item.statement === statement)
      const kept = exportsOf(file).filter(
        (item) => item.statement === statement && !dropped.some(({ name }) => name === item.name),
      )
      if (statement.type === 'ExportDefaultDeclaration') removeStatement(edits, statement)
      else if (statement.declaration) {
        edits.remove({ start: statement.start, end: statement.declaration.start })
        const names = kept.map(({ name }) => name).join(', ')
        if (names) edits.insert(statement.end!, `\nexport { ${names} }${file.style.semicolon}`)
      } else if (kept.length === 0) removeStatement(edits, statement)
      else rewriteList(edits, statement.specifiers, new Map(dropped.map(({ specifier }) => [specifier!, []])))
    }
  }
}
