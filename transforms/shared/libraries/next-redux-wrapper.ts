import type * as t from '@babel/types'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import type { Project } from '../../../lib/project/model.js'
import { isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, isMember, keyName, unwrap, type Call } from '../../../lib/source/tree.js'
import { isFromHelper } from '../helpers/rewrite.js'
import { nodesWithKey } from '../../../lib/analysis/written.js'
import type { Library } from './library.js'
import { majorOf } from './version.js'

export const REDUX_WRAPPER = 'next-redux-wrapper'

export const DATA_METHOD = /^get(ServerSide|Static)Props$/

/** Undefined for a version that is not known. */
export function reduxWrapperVersion(project: Project): 6 | 7 | 8 | undefined {
  const major = majorOf(project, REDUX_WRAPPER)
  return major === 6 || major === 7 || major === 8 ? major : undefined
}

/** The call of `createWrapper`, the package's or the helper's, whose result an expression stands for. */
export function creationOf(
  project: Project,
  home: SourceFile,
  wrapper: t.Node,
): { file: SourceFile; node: Call } | undefined {
  const { file, node } = definitionOf(project, { file: home, node: wrapper })
  if (!isCall(node)) return undefined
  const creates =
    isImported(file, node.callee, REDUX_WRAPPER, 'createWrapper') ||
    isFromHelper(project, file, node.callee, 'app-router/redux-wrapper', 'createWrapper', 'createWrapperV6')
  return creates ? { file, node } : undefined
}

function callsMethod(project: Project, file: SourceFile, call: Call, method: RegExp): boolean {
  const callee = unwrap(call.callee)
  return (
    isMember(callee) &&
    method.test(keyName(callee) ?? '') &&
    !!creationOf(project, file, callee.object) &&
    !!reduxWrapperVersion(project)
  )
}

/** Whether `_app` has a `getInitialProps`: its own, or the one that it inherits from next/app. */
const hasInitialProps = (app: SourceFile): boolean =>
  nodesWithKey(app, /^getInitialProps$/).length > 0 ||
  [...app.nodes('ClassDeclaration'), ...app.nodes('ClassExpression')].some(
    ({ superClass }) => superClass && isImported(app, superClass, 'next/app', 'default'),
  )

/** The rest of its support is in `routes/app/store/`. */
export const nextReduxWrapper: Library = {
  packages: [REDUX_WRAPPER],
  // Version 6 gives `ctx.store` to the `getInitialProps` of `_app`, and so to those of the pages.
  wrapsApp: (project, file, call) =>
    callsMethod(project, file, call, /^withRedux$/) && !(reduxWrapperVersion(project) === 6 && hasInitialProps(file)),
  takesAppProps: (project, file, call) => callsMethod(project, file, call, /^useWrappedStore$/),
  wrapsDataFunction: (project, file, call) =>
    callsMethod(project, file, call, DATA_METHOD) ? { isCurried: reduxWrapperVersion(project) !== 6 } : undefined,
}
