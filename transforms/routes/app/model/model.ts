import type * as t from '@babel/types'
import type { Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { isImported } from '../../../../lib/source/imported.js'
import { findExport, isClass } from '../../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import {
  callOf,
  contains,
  declaratorOf,
  isCall,
  isFunction,
  isWritten,
  keyName,
  memberOn,
  parentOf,
} from '../../../../lib/source/tree.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { checkEach } from '../../../shared/next/several-obstacles.js'
import { cachePropsOf } from '../../document/styles.js'
import { readAppData, type AppData } from './initial-props.js'
import { propsHooksOf, type PropsHook } from './library-wrappers.js'
import { fileMentionsKey } from './mentions.js'
import { AppUses } from './uses.js'
import { checkWrapper, onlyCallsPage, unwrapApp } from './wrappers.js'

/** `pages/_app`, understood well enough to be rewritten. */
export interface AppModel {
  file: SourceFile
  component: t.Function | t.Class
  /** The function itself, or the `render` of the class. */
  render: t.Function
  uses: AppUses
  /** The statements and class members that give it `getInitialProps`, `propTypes` and the like. */
  pagesOnly: t.Node[]
  /** Set if its `getInitialProps` loads data. */
  data?: AppData
}

const PAGES_ONLY_STATIC = /^(getInitialProps|origGetInitialProps|propTypes)$/

function refuse(file: SourceFile, node: t.Node, message: string): never {
  throw new Obstacle('app-shape', placeOf(file, node), message)
}

interface PagesOnlyStatic {
  name: string
  definition: t.Node
  statement: t.Node
}

function pagesOnlyStatics(file: SourceFile, value: t.Node): PagesOnlyStatic[] {
  const binding = file.bindingOf(declaratorOf(value)?.id ?? ('id' in value ? value.id : undefined))
  const assigned = (binding?.references ?? []).flatMap((reference) => memberOn(reference) ?? []).filter(isWritten)
  const members = isClass(value) ? value.body.body.filter((member) => 'static' in member && member.static) : []
  return [...assigned, ...members]
    .filter((node) => PAGES_ONLY_STATIC.test(keyName(node) ?? ''))
    .map((node) => {
      const parent = parentOf(node)!
      const isAssigned = parent.type === 'AssignmentExpression'
      const definition = isAssigned ? parent.right : node.type === 'ClassProperty' ? (node.value ?? node) : node
      return { name: keyName(node)!, definition, statement: isAssigned ? parentOf(parent)! : node }
    })
}

function followClass(
  project: Project,
  file: SourceFile,
  component: t.Class,
  hooks: PropsHook[],
  pagesOnly: t.Node[],
): AppUses {
  const isOwn = (node: t.Node): boolean => contains(component, node) && !pagesOnly.some((part) => contains(part, node))
  const base = component.superClass
  const isKnownBase =
    base &&
    (isImported(file, base, 'next/app', 'default') || isImported(file, base, 'react', 'Component', 'PureComponent'))
  if (!isKnownBase) refuse(file, component, '`_app` extends a class of its own.')
  const inherited = file.nodes('Super').find((node) => isOwn(node) && !callOf(node))
  if (inherited) refuse(file, inherited, '`_app` calls a method of the class that it extends.')
  const uses = new AppUses(file, hooks, component, pagesOnly, project)
  // Lifecycle methods are given props too, as in `prevProps.Component`.
  const stray = [...file.nodes('MemberExpression'), ...file.nodes('ObjectProperty')].find(
    (node) =>
      isOwn(node) &&
      contains(component.body, node) &&
      /^(Component|pageProps)$/.test(keyName(node) ?? '') &&
      !uses.roles.has(node) &&
      ![...uses.declarators].some((declarator) => contains(declarator, node)),
  )
  if (stray) refuse(file, stray, `\`_app\` reads \`${keyName(stray)}\` in a lifecycle method.`)
  return uses
}

/** Whether `_document` has an `enhanceApp`, and names this prop: `enhanceApp: (App) => (props) => <App nonce={nonce} />`. */
function documentMayGive(project: Project, key: string): boolean {
  const document = project.source(project.documentFile ?? '')
  return !!document && fileMentionsKey(document, 'enhanceApp') && fileMentionsKey(document, key)
}

function readData(project: Project, file: SourceFile, statics: PagesOnlyStatic[]): AppData | undefined {
  const [loader, second] = statics.filter(
    ({ name, definition }) => name === 'getInitialProps' && !onlyCallsPage(file, definition),
  )
  if (second) refuse(file, second.statement, '`_app` has more than one `getInitialProps`.')
  return loader && readAppData(project, file, loader.definition)
}

function readUses(project: Project, file: SourceFile, component: t.Function | t.Class, pagesOnly: t.Node[]): AppUses {
  const hooks = propsHooksOf(project, file)
  const uses = isClass(component)
    ? followClass(project, file, component, hooks, pagesOnly)
    : new AppUses(file, hooks, component, pagesOnly, project)
  if (uses.pages.length === 0) refuse(file, component, '`_app` does not render `<Component />` itself.')
  return uses
}

function readModel(project: Project, file: SourceFile): AppModel | undefined {
  const main = findExport(file, 'default')
  if (main?.source === 'next/app' || (main && isImported(file, main.value, 'next/app', 'default'))) return undefined
  if (!main || main.source) refuse(file, main?.statement ?? file.program, '`_app` does not define its component.')
  const values = unwrapApp(file, main.value)
  const component = values.at(-1)!
  const wrapperChecks = values
    .slice(0, -1)
    .filter(isCall)
    .map((call) => () => checkWrapper(project, file, call))
  if (!isFunction(component) && !isClass(component)) {
    checkEach(wrapperChecks)
    refuse(file, main.statement, '`_app` does not define its component.')
  }
  const render = isClass(component) ? component.body.body.find((member) => keyName(member) === 'render') : component
  const statics = values.flatMap((value) => pagesOnlyStatics(file, value))
  const pagesOnly = statics.map(({ statement }) => statement)
  let data: AppData | undefined
  let uses!: AppUses
  checkEach([
    ...wrapperChecks,
    () => void (isFunction(render) || refuse(file, component, '`_app` has no `render` method.')),
    () => void (data = readData(project, file, statics)),
    () => void (isFunction(render) && (uses = readUses(project, file, component, pagesOnly))),
  ])

  const cacheProps = cachePropsOf(project)
  const given = uses.ownProps
    .filter(({ key }) => !cacheProps.includes(key) && !data?.keys.includes(key))
    .find(({ key }) => values.length > 1 || documentMayGive(project, key))
  if (given) refuse(file, given.node, `\`_app\` is given \`${given.key}\` by \`_document\` or by its wrapper.`)
  return { file, component, render: render as t.Function, uses, pagesOnly, data }
}

/** Undefined if the app has no `_app` of its own. Throws an `Obstacle` if it cannot become a shell. */
export function readApp(project: Project): AppModel | undefined {
  if (!project.appFile) return undefined
  const file = project.source(project.appFile)
  if (!file) throw new Obstacle('app-shape', { file: project.appFile, line: 1 }, '`_app` could not be parsed.')
  return readModel(project, file)
}
