import type * as t from '@babel/types'
import { placeOf } from '../../../../lib/project/place.js'
import { isImported } from '../../../../lib/source/imported.js'
import { findExport, isClass } from '../../../../lib/source/module-exports.js'
import { freeName } from '../../../../lib/source/names.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { prependToBody } from '../../../../lib/source/statements.js'
import {
  annotationOf,
  contains,
  declaratorOf,
  enclosingFunction,
  isMember,
  keyName,
  parametersOf,
  parentOf,
} from '../../../../lib/source/tree.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { removeAll } from '../../../shared/edits/prune.js'
import type { Rewrite } from '../../../shared/helpers/rewrite.js'
import { mentionsKey } from '../model/mentions.js'
import type { AppModel } from '../model/model.js'
import type { PropRead } from '../model/uses.js'
import { typeArgumentOf } from '../../data/component.js'

interface BodyChanges {
  /** What the component must start with. */
  statements: string[]
  /** The part of the pattern that takes `pageProps`, if the root layout gives them. */
  pageProps?: string
  /** Whether, in a class, those statements read `this.props.router`. */
  readsRouter: boolean
  /** The statements that go together with the old props. */
  removed: t.Node[]
  isGone: (node: t.Node) => boolean
}

const childrenType = ({ imports }: Rewrite): string =>
  `children: ${imports.add('react', 'ReactNode', { isType: true })}`

/** How the code of `_app` will name the page. */
export function childrenName({ file, component, render, uses }: AppModel): string {
  if (isClass(component) && !uses.pages.every((page) => contains(render, page))) return 'this.props.children'
  return freeName(['children', 'page'], (name) => file.isNameTaken(name, render))
}

const childrenPattern = (name: string): string => (name === 'children' ? name : `children: ${name}`)

/** The props that the root layout loads for the shell, as they were loaded for `_app`. */
export const loadedReads = ({ uses, data }: AppModel): PropRead[] =>
  uses.ownProps.filter(({ key }) => data?.keys.includes(key))

const fieldsOf = (file: SourceFile, reads: PropRead[]): string[] => [
  ...new Set(reads.filter(({ node }) => !isMember(node)).map(({ node }) => file.textOf(parentOf(node)!))),
]

/** What the loaded props add to the type of the shell's props. */
function loadedType(rewrite: Rewrite, app: AppModel): string {
  const { file, component } = app
  if (loadedReads(app).length === 0) return ''
  const own = isClass(component) ? component.superTypeParameters?.params[0] : annotationOf(parametersOf(component)[0])
  if (own) return ` & Omit<${file.textOf(own)}, 'Component' | 'pageProps' | 'router'>`
  const outer = typeArgumentOf(annotationOf(declaratorOf(component)?.id))
  return ` & ${outer ? file.textOf(outer) : rewrite.helper('app-router/app-props', 'AppData', { isType: true })}`
}

/** The pattern of a function's props. A loaded prop that it read as `props.user` comes from the rest. */
function propsPattern({ file, edits }: Rewrite, app: AppModel, { isGone, pageProps }: BodyChanges): string {
  const reads = loadedReads(app)
  const members = reads.flatMap(({ node }) => (isMember(node) && !isGone(node) ? node : []))
  const rest = members[0] && file.textOf(members[0].object)
  for (const { object } of members) if (file.textOf(object) !== rest) edits.replace(object, rest!)
  return `{ ${[childrenPattern(childrenName(app)), ...(pageProps ? [pageProps] : []), ...fieldsOf(file, reads), ...(rest ? [`...${rest}`] : [])].join(', ')} }`
}

function retypeFunction(rewrite: Rewrite, app: AppModel, fn: t.Function, changes: BodyChanges): void {
  const { statements, isGone } = changes
  const { file, edits } = rewrite
  const { routerPatterns } = app.uses
  const routerReads = app.uses.routerReads.filter((node) => !isGone(node))
  const useRouter = (): string => `${rewrite.helper('navigation/compat-router', 'useCompatRouter')}()`
  const routers = routerPatterns.map((pattern) => file.textOf(pattern))
  if (routerReads.length > 0) {
    const name = freeName(['router', 'appRouter'], (candidate) => file.isNameTaken(candidate, fn))
    routers.push(name)
    for (const read of routerReads) edits.replace(read, name)
  }
  const opening = [...routers.map((name) => `const ${name} = ${useRouter()};`), ...statements]
  if (opening.length > 0) prependToBody(edits, fn, opening)

  const param = parametersOf(fn)[0]!
  const given = (): string =>
    changes.pageProps
      ? `; pageProps: ${rewrite.imports.add('next/app', 'AppProps', { isType: true })}['pageProps']`
      : ''
  const type = file.isTypeScript ? `: { ${childrenType(rewrite)}${given()} }${loadedType(rewrite, app)}` : ''
  const pattern = propsPattern(rewrite, app, changes) + type
  const hasParentheses = file.text.slice(fn.start!, param.start!).includes('(')
  // TypeScript's `this` parameter goes too.
  edits.replace({ start: fn.params[0]!.start, end: param.end }, hasParentheses ? pattern : `(${pattern})`)
  const variable = declaratorOf(fn)?.id
  if (variable?.type === 'Identifier' && variable.typeAnnotation) edits.remove(variable.typeAnnotation)
  // What it returns may now be `children`, which is no `JSX.Element`.
  if (fn.returnType) edits.remove(fn.returnType)
}

function giveClassRouter(rewrite: Rewrite, component: t.Class): void {
  const { file, edits } = rewrite
  const withRouter = rewrite.helper('navigation/compat-router', 'withRouter')
  const { value, statement } = findExport(file, 'default')!
  if (value === component && component.id) {
    edits.replace(statement, component, `\n\nexport default ${withRouter}(${component.id.name});`)
  } else if (statement.type === 'ExportDefaultDeclaration') edits.wrap(value, `${withRouter}(`, ')')
  else
    throw new Obstacle(
      'app-shape',
      placeOf(file, statement),
      '`_app` is a class that is not exported with `export default`.',
    )
}

function retypeClass(
  rewrite: Rewrite,
  app: AppModel,
  component: t.Class,
  { statements, readsRouter }: BodyChanges,
): void {
  const { file, edits, imports } = rewrite
  const { routerPatterns } = app.uses
  const name = childrenName(app)
  const loaded = loadedReads(app)
  const needsRouter = readsRouter || mentionsKey({ file, node: component }, 'router')
  for (const fn of new Set([
    app.render,
    ...[...routerPatterns, ...loaded.map(({ node }) => node)].map((node) => enclosingFunction(node)!),
  ])) {
    const names = [
      ...(fn === app.render && !name.startsWith('this.') ? [childrenPattern(name)] : []),
      ...routerPatterns
        .filter((pattern) => enclosingFunction(pattern) === fn)
        .map((pattern) => file.textOf(parentOf(pattern)!)),
      ...fieldsOf(
        file,
        loaded.filter(({ node }) => enclosingFunction(node) === fn),
      ),
    ]
    const opening = [
      ...(names.length > 0 ? [`const { ${names.join(', ')} } = this.props;`] : []),
      ...(fn === app.render ? statements : []),
    ]
    if (opening.length > 0) prependToBody(edits, fn, opening)
  }
  if (needsRouter) giveClassRouter(rewrite, component)

  const base = component.superClass!
  const extendsApp = isImported(file, base, 'next/app', 'default')
  const react = file.topLevelBinding('React')
  if (extendsApp) edits.replace(base, react ? 'React.Component' : imports.add('react', 'Component'))
  if (!file.isTypeScript) return
  const routerType = (): string => rewrite.helper('navigation/compat-router', 'CompatRouter', { isType: true })
  const props = `{ ${childrenType(rewrite)}${needsRouter ? `; router: ${routerType()}` : ''} }${loadedType(rewrite, app)}`
  // `App` takes the types of its props, of the page's props and of its state.
  const state = component.superTypeParameters?.params[extendsApp ? 2 : 1]
  const types = `<${props}${state ? `, ${file.textOf(state)}` : ''}>`
  if (component.superTypeParameters) edits.replace(component.superTypeParameters, types)
  else edits.insert(base.end!, types)
  for (const method of component.body.body) {
    const param = method.type === 'ClassMethod' && !app.pagesOnly.includes(method) ? method.params[0] : undefined
    const takesProps = param && /^(constructor|componentDidUpdate|shouldComponentUpdate)$/.test(keyName(method) ?? '')
    if (takesProps && 'typeAnnotation' in param && param.typeAnnotation)
      edits.replace(param.typeAnnotation, `: ${props}`)
  }
}

/** Makes `_app` take `children` in place of its props. */
export function takeChildren(rewrite: Rewrite, app: AppModel, changes: BodyChanges): void {
  const { component, uses, file } = app
  const declarations = [...uses.declarators].map((declarator) => parentOf(declarator) as t.VariableDeclaration)
  const mixed = declarations.find((item) => item.declarations.some((declarator) => !uses.declarators.has(declarator)))
  if (mixed)
    throw new Obstacle('app-shape', placeOf(file, mixed), '`_app` declares its props together with other variables.')
  for (const binding of file.bindings) {
    const isProp = [...uses.declarators, ...(isClass(component) ? [] : component.params)].some((node) =>
      contains(node, binding.identifier),
    )
    // eslint-disable-next-line local/no-meaning-from-text -- frees the name for the `Component` that a class will extend
    if (isProp && binding.name === 'Component') rewrite.imports.release(binding)
  }
  removeAll(rewrite.edits, [...declarations, ...app.pagesOnly, ...changes.removed])
  if (isClass(component)) retypeClass(rewrite, app, component, changes)
  else retypeFunction(rewrite, app, component, changes)
}
