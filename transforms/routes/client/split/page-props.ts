import type * as t from '@babel/types'
import { forwardedExport } from '../../../../lib/analysis/exports.js'
import type { Read } from '../../../../lib/analysis/read.js'
import { readsOfParameter, type ReadOptions } from '../../../../lib/analysis/reads.js'
import type { Project } from '../../../../lib/project/model.js'
import { isComponentName } from '../../../../lib/source/hooks.js'
import { originOf } from '../../../../lib/source/imported.js'
import { componentBehind, findExport, isClass } from '../../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import {
  annotationOf,
  callOf,
  declaratorOf,
  findAll,
  isCall,
  isFunction,
  keyName,
  parentOf,
} from '../../../../lib/source/tree.js'
import { FILE_VALUES } from '../../../../lib/analysis/file-values.js'

/** The members of a type that the file spells out. Undefined if it may have others. */
function membersOf(file: SourceFile, type: t.Node | undefined): t.Node[] | undefined {
  const declared = type?.type === 'TSTypeReference' ? file.bindingOf(type.typeName)?.declaration : undefined
  if (declared?.type === 'TSInterfaceDeclaration') return declared.extends?.length ? undefined : declared.body.body
  const shape = declared?.type === 'TSTypeAliasDeclaration' ? declared.typeAnnotation : type
  return shape?.type === 'TSTypeLiteral' ? shape.members : undefined
}

/** The props that a component reads, with `undefined` where it uses them as a whole. */
function propNamesReadBy(file: SourceFile, component: t.Function | t.Class): (string | undefined)[] {
  const takesProps = (member: t.Node): boolean => /^(constructor|getDerivedStateFromProps)$/.test(keyName(member) ?? '')
  const isOnlyForSuper = ({ site }: Read): boolean => isCall(site?.node) && site.node.callee.type === 'Super'
  const options: ReadOptions = { stopsAt: ({ taken }) => taken.length > 0, enters: () => false }
  return [component, ...(isClass(component) ? component.body.body.filter(takesProps) : [])]
    .flatMap((node) => readsOfParameter(FILE_VALUES, { file, node }, 0, options))
    .filter((read) => read.node.type !== 'ThisExpression' && !isOnlyForSuper(read))
    .map(({ taken }) => taken[0])
}

/** Whether the one prop that the component takes is `router`. */
function takesOnlyRouter(file: SourceFile, component: t.Function | t.Class): boolean {
  if (!file.isTypeScript) return propNamesReadBy(file, component).every((name) => name === 'router')
  const type = isClass(component) ? component.superTypeParameters?.params[0] : annotationOf(component.params[0])
  if (type?.type === 'TSTypeReference' && originOf(file, type.typeName)?.name === 'WithRouterProps') return true
  return !!membersOf(file, type)?.every((member) => keyName(member) === 'router')
}

function classDeclaresProps(file: SourceFile, component: t.Class): boolean {
  const [type] = component.superTypeParameters?.params ?? []
  const isEmptyType =
    !type || /^TS(Object|Any)Keyword$/.test(type.type) || (type.type === 'TSTypeLiteral' && type.members.length === 0)
  const constructor = component.body.body.find((member) => keyName(member) === 'constructor')
  return (
    !isEmptyType ||
    (isFunction(constructor) && constructor.params.length > 0) ||
    propNamesReadBy(file, component).length > 0
  )
}

/** Whether a call is given a component, as `withAuth(Account)` is. It may pass the page's props on to that. */
const wrapsComponent = (file: SourceFile, call: t.Node): boolean =>
  file.referencesIn(call).some((node) => isComponentName(node.name) && isCall(parentOf(node)) && !callOf(node))

/** Whether the component would see the `params` and `searchParams` that Next.js passes, or fail its check of their type. */
export function declaresProps(
  project: Project,
  file: SourceFile,
  name = 'default',
  seen = new Set<SourceFile>(),
): boolean {
  const forward = forwardedExport(project, file, name)
  if (forward) {
    const next = forward.path ? project.source(forward.path) : undefined
    return !next || seen.has(next) || declaresProps(project, next, forward.name, seen.add(file))
  }
  const value = findExport(file, name)?.value
  const component = value && componentBehind(file, value)
  const call = value && file.resolve(value)
  if (!component) return file.isTypeScript || !isCall(call) || wrapsComponent(file, call)
  const isOnlyWrapper = isCall(call) && !isCall(file.resolve(call.arguments[0]!))
  // Either next/router's `withRouter`, or the helper that replaces it.
  const wrapper = isOnlyWrapper ? originOf(file, call.callee)?.name : undefined
  if (wrapper === 'withRouter' && takesOnlyRouter(file, component)) return false
  if (isClass(component)) return classDeclaresProps(file, component)
  // `const Page: NextPage<Props> = () => …`
  const type = annotationOf(declaratorOf(component)?.id)
  const hasPropsType = !!type && findAll(parentOf(type)!, 'TSTypeParameterInstantiation').length > 0
  return component.params.length > 0 || hasPropsType || (file.isTypeScript && isCall(call) && wrapper !== 'memo')
}

/** A page that renders the component with no props, as the Pages Router did. */
export function wrapperOf(file: SourceFile, component: string): string[] {
  const { indent, semicolon } = file.style
  const page = (tag: string): string => `export default function Page() {\n${indent}return <${tag} />${semicolon}\n}`
  if (!file.isTypeScript) return [page(component)]
  const alias = component === 'Content' ? 'PageContent' : 'Content'
  return [
    `// Nothing passes it the props that it declares.\nconst ${alias} = ${component} as ElementType${semicolon}`,
    page(alias),
  ]
}
