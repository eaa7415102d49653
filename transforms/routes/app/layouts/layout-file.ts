import type { FileChange } from '../../../../lib/project/model.js'
import { camelCase, capitalise, freeName } from '../../../../lib/source/names.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { annotationOf, isFunction, keyName } from '../../../../lib/source/tree.js'
import { specialFile } from '../../../shared/next/app-paths.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import { importedTypeName } from '../model/mentions.js'
import { joinLayers, parseCode, type Layer } from './layers.js'
import { PAGE, type Names } from './names.js'
import { CodeWriter } from './code-writer.js'

/** A word for a route group: `dashboard` for `<DashboardLayout>`, `auth-admin-only` for `<Auth adminOnly>`. */
export function wordFor(names: Names, layers: readonly Layer[]): string {
  const { head, code } =
    layers.find((layer) => names.get(layer.head) && names.get(layer.head)!.local !== 'Fragment') ?? layers[0]!
  const name =
    names.get(head)?.local ?? /^<\w+ (?:id|className)="([a-z][\w-]*)"/.exec(code)?.[1] ?? head.replace(/.*\$.*/, '')
  const flag = /^<\S+ ([a-z]\w*)>/.exec(code)?.[1] ?? ''
  const words = `${name.replace(/^(get|with|in)(?=[A-Z])/, '').replace(/Layout$/, '')}${capitalise(flag)}`
  return (
    words
      .replace(/([a-z\d])([A-Z])/g, '$1-$2')
      .replace(/[^\w-]/g, '')
      .toLowerCase() || 'main'
  )
}

/** Whether Next.js can render the component as a layout: it passes `params` too, and checks the type of the props. */
function takesOnlyChildren(names: Names, placeholder: string): boolean {
  const { file, node } = names.get(placeholder)?.definition ?? {}
  const [param] = isFunction(node) ? node.params : []
  if (!file || param?.type !== 'ObjectPattern' || param.properties.map(keyName).join() !== 'children') return false
  if (!file.isTypeScript) return true
  const type = annotationOf(param)
  if (type?.type === 'TSTypeReference')
    return importedTypeName(file, type) === 'PropsWithChildren' && !type.typeParameters
  const [member, other] = type?.type === 'TSTypeLiteral' ? type.members : []
  return (
    !!member && !other && keyName(member) === 'children' && importedTypeName(file, annotationOf(member)) === 'ReactNode'
  )
}

/** Whether the code only passes literals to components, and so can run on the server whatever those are. */
function isPlainMarkup(code: string, isTypeScript: boolean): boolean {
  const { file } = parseCode(code, isTypeScript)
  const needsClient = ['Identifier', 'JSXMemberExpression', 'ArrowFunctionExpression', 'FunctionExpression'] as const
  const isKey = (name: string): boolean =>
    file.nodes('ObjectProperty').some((item) => keyName(item) === name) || name === 'undefined'
  return needsClient.every((type) => file.nodes(type).every((node) => node.type === 'Identifier' && isKey(node.name)))
}

export function layoutFile(names: Names, folder: string, layers: readonly Layer[], origin: string): FileChange {
  const { project } = names
  const path = specialFile(project, folder, 'layout')
  const code = joinLayers(layers, project.isTypeScript)
  const { head } = layers[0]!
  const importable = names.get(head)?.importable
  if (importable && code.replace(/\s*\n\s*/g, '') === `<${head}>${PAGE}</${head}>` && takesOnlyChildren(names, head)) {
    const exported = importable.name === 'default' ? 'default' : `${importable.name} as default`
    return {
      path,
      text: `export { ${exported} } from ${JSON.stringify(project.specifierFor(path, importable.source))}\n`,
    }
  }

  const rewrite = new Rewrite(project, new SourceFile(path, 'export {}\n'))
  const type = project.isTypeScript
    ? `: { children: ${rewrite.imports.add('react', 'ReactNode', { isType: true })} }`
    : ''
  const writer = new CodeWriter(names, rewrite, origin)
  const result = writer.writeAroundChildren(code)
  const own = capitalise(camelCase(`${wordFor(names, layers)}-layout`))
  const name = freeName([own, 'Layout', 'GroupLayout'], (candidate) => writer.isTaken(candidate))
  const lines = [
    ...(isPlainMarkup(code, project.isTypeScript) ? [] : ["'use client'", '']),
    ...writer.namespaces,
    rewrite.finish().replace('export {}\n', ''),
    `export default function ${name}({ children }${type}) {`,
    ...writer.statements,
    `return (${result})`,
    '}',
  ]
  return { path, text: `${lines.join('\n')}\n` }
}
