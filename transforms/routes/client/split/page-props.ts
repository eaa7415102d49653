import type * as t from '@babel/types'
import type { Project } from '../../../../lib/project/model.js'
import { componentBehind, findExport, isClass } from '../../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { annotationOf, calleeName, declaratorOf, isCall, isFunction } from '../../../../lib/source/tree.js'
import { forwardOf } from '../../../shared/boundaries/uses.js'

const ONLY_ROUTER = /^(WithRouterProps|\{\s*router\s*:\s*\w+[\s;,]*\})$/

/** Whether the one prop that the component takes is `router`. */
function takesOnlyRouter(file: SourceFile, component: t.Node): boolean {
  const param = isFunction(component) ? component.params[0] : undefined
  const type = isClass(component) ? component.superTypeParameters?.params[0] : annotationOf(param)
  const declared = type?.type === 'TSTypeReference' ? file.bindingOf(type.typeName)?.declaration : undefined
  const shape =
    declared?.type === 'TSInterfaceDeclaration' && !declared.extends?.length
      ? declared.body
      : declared?.type === 'TSTypeAliasDeclaration'
        ? declared.typeAnnotation
        : type
  if (file.isTypeScript) return !!shape && ONLY_ROUTER.test(file.codeOf(shape))
  if (param) return /^\{\s*router[\s,]*\}$/.test(file.codeOf(param))
  const harmless = /props\.router\b|\{\s*router\s*\}\s*=\s*this\.props|(constructor|super)\(props\)/g
  return !/\bprops\b/.test(file.codeOf(component).replace(harmless, ''))
}

/** Whether the component would see the `params` and `searchParams` that Next.js passes, or fail its check of their type. */
export function declaresProps(
  project: Project,
  file: SourceFile,
  name = 'default',
  seen = new Set<SourceFile>(),
): boolean {
  const forward = forwardOf(project, file, name)
  if (forward) {
    const next = forward.path ? project.source(forward.path) : undefined
    return !next || seen.has(next) || declaresProps(project, next, forward.name, seen.add(file))
  }
  const value = findExport(file, name)?.value
  const component = value && componentBehind(file, value)
  if (!component)
    return file.isTypeScript || !value || !isCall(file.resolve(value)) || /\(\s*[A-Z]/.test(file.codeOf(value))
  const call = file.resolve(value!)
  const isGivenRouter = isCall(call) && calleeName(call) === 'withRouter' && !isCall(file.resolve(call.arguments[0]!))
  if (isGivenRouter && takesOnlyRouter(file, component)) return false
  if (isClass(component)) {
    const [type] = component.superTypeParameters?.params ?? []
    return (!!type && !/^(\{\s*\}|object|any)$/.test(file.codeOf(type))) || /\bprops\b/.test(file.textOf(component))
  }
  if (component.params.length > 0) return true
  const isMemo = isCall(call) && calleeName(call) === 'memo' && !isCall(file.resolve(call.arguments[0]!))
  const target = declaratorOf(component)?.id
  return (!!target && file.textOf(target).includes('<')) || (file.isTypeScript && isCall(call) && !isMemo)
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
