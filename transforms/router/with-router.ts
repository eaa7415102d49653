// `withRouter(Page)` needs the whole router only where its component does. A function calls `useRouter()` itself, and a
// class that reads only the URL gets those parts from a small wrapper.
import type * as t from '@babel/types'
import { Flow, readsOfParameter } from '../../lib/analysis/reads.js'
import { usesOfValue } from '../../lib/analysis/uses.js'
import type { Project } from '../../lib/project/model.js'
import { bindingsFrom } from '../../lib/source/imported.js'
import { freeName } from '../../lib/source/names.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { isMember, parentOf } from '../../lib/source/tree.js'
import { prune } from '../shared/edits/prune.js'
import { Rewrite } from '../shared/helpers/rewrite.js'
import { valuesOf } from '../shared/next/app-values.js'

const TYPES: Record<string, string> = {
  pathname: 'string',
  route: 'string',
  asPath: 'string',
  query: 'ParsedUrlQuery',
  isReady: 'boolean',
}

/** The parts of the URL that a class takes from its router. Undefined if it does anything else with it. */
function partsReadBy(project: Project, file: SourceFile, component: t.ClassDeclaration): string[] | undefined {
  const values = valuesOf(project)
  const isPlain =
    !!component.superClass &&
    values.of({ file, node: component.superClass }).every(({ library }) => library?.source === 'react') &&
    component.body.body.every((member) => !('static' in member && member.static))
  const flow = new Flow(values, { stopsAt: ({ taken, within }) => taken.length > 0 && within.length === 0 })
  flow.enter({ file, node: component }, { taken: [], within: ['0', 'router'] })
  const parts = flow.reads.map((read) => (read.file === file ? (read.taken[0] ?? '') : ''))
  return isPlain && parts.length > 0 && parts.every((part) => Object.hasOwn(TYPES, part))
    ? [...new Set(parts)]
    : undefined
}

function hasOtherProps(project: Project, file: SourceFile, component: t.ClassDeclaration): boolean {
  const type = component.superTypeParameters?.params[0]
  if (file.isTypeScript) return type?.type !== 'TSTypeLiteral' || type.members.length > 1
  return readsOfParameter(valuesOf(project), { file, node: component }, 0).some(({ taken }) => taken[0] !== 'router')
}

/** Narrows the file's one `router: NextRouter` to these parts. Returns false if the prop is typed in another way. */
function narrowType({ file, edits, imports }: Rewrite, parts: string[]): boolean {
  const [mention, another] = bindingsFrom(file, 'next/router')
    .filter(({ name }) => name === 'NextRouter' || name === 'Router')
    .flatMap(({ binding }) => binding.references)
  const annotation = mention && parentOf(parentOf(mention)!)!
  if (another || annotation?.type !== 'TSTypeAnnotation' || parentOf(annotation)!.type !== 'TSPropertySignature')
    return false
  const typeOf = (part: string): string =>
    part === 'query' ? imports.add('querystring', TYPES.query!, { isType: true }) : TYPES[part]!
  edits.replace(mention!, `{ ${parts.map((part) => `${part}: ${typeOf(part)}`).join('; ')} }`)
  return true
}

/** The file with `export default withRouter(SomeClass)` as a function that hands the class what it reads. */
export function withOwnWrapper(project: Project, file: SourceFile, call: t.CallExpression): string | undefined {
  const statement = parentOf(call)!
  const component = file.bindingOf(call.arguments[0])?.declaration
  if (statement.type !== 'ExportDefaultDeclaration' || component?.type !== 'ClassDeclaration') return undefined
  const { found, hasUnknown } = usesOfValue(project, { file, node: component })
  const hasStatics = found.some(({ node }) => isMember(parentOf(node)))
  const parts = hasUnknown || hasStatics || found.length > 1 ? undefined : partsReadBy(project, file, component)
  const rewrite = new Rewrite(project, file)
  if (!parts || (file.isTypeScript && !narrowType(rewrite, parts))) return undefined

  const inner = component.id!.name
  const { indent, semicolon } = file.style
  const name = freeName([`${inner}WithRouter`], (other) => file.isNameTaken(other))
  const propsType = (): string => rewrite.imports.add('react', 'ComponentProps', { isType: true })
  const hasProps = hasOtherProps(project, file, component)
  const type =
    file.isTypeScript && hasProps
      ? `: Omit<${propsType()}<typeof ${inner}>, ${file.style.quote}router${file.style.quote}>`
      : ''
  const lines = [
    `export default function ${name}(${hasProps ? `props${type}` : ''}) {`,
    `${indent}const { ${parts.join(', ')} } = ${rewrite.imports.add('next/router', 'useRouter')}()${semicolon}`,
    `${indent}return <${inner}${hasProps ? ' {...props}' : ''} router={{ ${parts.join(', ')} }} />${semicolon}`,
    '}',
  ]
  rewrite.edits.replace(statement, lines.join('\n'))
  return file.nodes('JSXElement').length > 0 ? prune(file, rewrite.finish()) : undefined
}
