import type * as t from '@babel/types'
import { isImported } from '../../../lib/source/imported.js'
import { findExport, isClass } from '../../../lib/source/module-exports.js'
import { freeName } from '../../../lib/source/names.js'
import { prependToBody } from '../../../lib/source/statements.js'
import { contains, declaratorOf, enclosingFunction, parentOf } from '../../../lib/source/tree.js'
import type { Rewrite } from '../../helpers/rewrite.js'
import type { AppModel } from './app-model.js'
import { Obstacle, placeOf } from './obstacle.js'
import { removeAll } from './prune.js'

interface BodyChanges {
  /** What the component must start with. */
  statements: string[]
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

function retypeFunction(rewrite: Rewrite, app: AppModel, fn: t.Function, { statements, isGone }: BodyChanges): void {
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

  const param = fn.params[0]!
  const pattern = `{ ${childrenPattern(childrenName(app))} }${file.isTypeScript ? `: { ${childrenType(rewrite)} }` : ''}`
  edits.replace(
    param,
    fn.start === param.start || /^async\s*$/.test(file.text.slice(fn.start!, param.start!)) ? `(${pattern})` : pattern,
  )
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

function retypeClass(rewrite: Rewrite, app: AppModel, component: t.Class, statements: string[]): void {
  const { file, edits, imports } = rewrite
  const { routerPatterns } = app.uses
  const name = childrenName(app)
  const needsRouter = /\brouter\b/.test(file.textOf(component) + statements.join())
  for (const fn of new Set([app.render, ...routerPatterns.map((pattern) => enclosingFunction(pattern)!)])) {
    const names = [
      ...(fn === app.render && !name.startsWith('this.') ? [childrenPattern(name)] : []),
      ...routerPatterns
        .filter((pattern) => enclosingFunction(pattern) === fn)
        .map((pattern) => file.textOf(parentOf(pattern)!)),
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
  const props = `{ ${childrenType(rewrite)}${needsRouter ? `; router: ${routerType()}` : ''} }`
  // `App` takes the types of its props, of the page's props and of its state.
  const state = component.superTypeParameters?.params[extendsApp ? 2 : 1]
  const types = `<${props}${state ? `, ${file.textOf(state)}` : ''}>`
  if (component.superTypeParameters) edits.replace(component.superTypeParameters, types)
  else edits.insert(base.end!, types)
  for (const method of component.body.body) {
    const param = method.type === 'ClassMethod' && !app.pagesOnly.includes(method) ? method.params[0] : undefined
    const takesProps = param && /^(constructor|componentDidUpdate|shouldComponentUpdate)\b/.test(file.textOf(method))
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
    if (isProp && binding.name === 'Component') rewrite.imports.release(binding)
  }
  removeAll(rewrite.edits, [...declarations, ...app.pagesOnly, ...changes.removed])
  if (isClass(component)) retypeClass(rewrite, app, component, changes.statements)
  else retypeFunction(rewrite, app, component, changes)
}
