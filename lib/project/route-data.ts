import type * as t from '@babel/types'
import type { Located } from '../analysis/modules.js'
import { Values } from '../analysis/values.js'
import type { SourceFile } from '../source/source-file.js'
import { closest, contains, isFunction, isMember, keyName, parentOf, unwrap } from '../source/tree.js'
import type { DataFunction, Project } from './model.js'

const NAME = 'getInitialProps'

/** The parameter whose `getInitialProps` an expression is, as in a HOC's `Page.getInitialProps`. */
export function initialPropsHolder(file: SourceFile, node: t.Node): t.Node | undefined {
  const value = unwrap(node)
  const { declaration, identifier } = file.bindingOf(value) ?? {}
  const isUnpacked = declaration?.type === 'VariableDeclarator' && keyName(parentOf(identifier!)!) === NAME
  const owner = isUnpacked ? declaration.init : isMember(value) && keyName(value) === NAME ? value.object : undefined
  const binding = owner ? file.bindingOf(unwrap(owner)) : undefined
  return binding?.kind === 'param' ? binding.identifier : undefined
}

/** Whether a HOC sets it only for a component that has one. That component is searched as the HOC's argument. */
function isPassedOn({ file, node: site }: Located): boolean {
  const value =
    site.type === 'AssignmentExpression' ? site.right : 'value' in site ? (site.value as t.Node | null) : null
  const isGuard = (node: t.Node): boolean =>
    node.type === 'IfStatement' && contains(node.consequent, site) && !!initialPropsHolder(file, node.test)
  return (!!value && !!initialPropsHolder(file, value)) || !!closest(site, isGuard)
}

/** Whether the page's component has it, or one that a higher-order component wraps, or the wrapper that it returns. */
function hasInitialProps(project: Project, path: string): boolean {
  const values = new Values(project, {
    resultOfCall: (inner, at, call) => [
      ...call.arguments.flatMap((argument) => inner.of(at, argument)),
      ...inner.of(at, call.callee).flatMap((callee) => (isFunction(callee.node) ? inner.results(callee) : callee)),
    ],
  })
  return values
    .members(values.ofExport(path, 'default'), NAME)
    .some(({ site, isMissing }) => site && !isMissing && !isPassedOn(site))
}

/** The data function of a file under `pages/`. `mayHaveInitialProps` is a cheap test that saves a parse. */
export function dataFunctionOf(
  project: Project,
  path: string,
  mayHaveInitialProps: () => boolean,
): DataFunction | undefined {
  const names = project.exportNames(path)
  if (names.has('getServerSideProps')) return 'getServerSideProps'
  if (names.has('getStaticProps')) return 'getStaticProps'
  return mayHaveInitialProps() && hasInitialProps(project, path) ? NAME : undefined
}
