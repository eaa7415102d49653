// A class can call no hook, and nothing inside a wrapper can give that wrapper a prop. A function around them can.
import type { Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { findExport, isClass } from '../../../../lib/source/module-exports.js'
import { freeName } from '../../../../lib/source/names.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { SHELL_NAMES, withComponentNamed } from './name.js'

/** What the function starts with, and the props that it adds. */
export interface OuterCode {
  statements: string[]
  attributes: string[]
}

/** The text of the shell with a new default export, which renders the old one. */
export function withOuterComponent(
  project: Project,
  app: SourceFile,
  text: string,
  write: (rewrite: Rewrite, inner: string) => OuterCode,
): string {
  const file = new SourceFile(app.path, withComponentNamed(new SourceFile(app.path, text), ['InnerProviders']))
  const rewrite = new Rewrite(project, file)
  const { statement, value } = findExport(file, 'default')!
  if (statement.type !== 'ExportDefaultDeclaration') {
    const place = placeOf(app, findExport(app, 'default')!.statement)
    throw new Obstacle('app-shape', place, '`_app` is not exported with `export default`.')
  }
  const free = (names: string[]): string => freeName(names, (candidate) => file.isNameTaken(candidate))
  const own =
    value.type === 'Identifier'
      ? value.name
      : isClass(value) || value.type === 'FunctionDeclaration'
        ? value.id?.name
        : undefined
  const inner = own ?? free(['WrappedProviders'])
  if (value.type === 'Identifier') rewrite.edits.remove(statement)
  else rewrite.edits.replace({ start: statement.start, end: value.start }, own ? '' : `const ${inner} = `)
  const { statements, attributes } = write(rewrite, inner)
  const typeNamed = (name: string): string => rewrite.imports.add('react', name, { isType: true })
  const propsType = (): string =>
    attributes.length > 0
      ? `{ children: ${typeNamed('ReactNode')} }`
      : `${typeNamed('ComponentProps')}<typeof ${inner}>`
  const type = file.isTypeScript ? `: ${propsType()}` : ''
  const element = `<${[inner, ...attributes].join(' ')} {...props} />`
  const body = [...statements, `return ${element};`].join('\n')
  return `${rewrite.finish()}\nexport default function ${free(SHELL_NAMES)}(props${type}) {\n${body}\n}\n`
}
