import type * as t from '@babel/types'
import { isObjectCall } from '../../../lib/analysis/changes.js'
import type { Project } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isWritten, keyName, unwrap } from '../../../lib/source/tree.js'
import { attempt, Obstacle } from '../../shared/next/obstacle.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { staticOf } from '../app/model/statics.js'

/** React or Next.js reads these itself. */
const FRAMEWORK_STATIC =
  /^(getInitialProps|origGetInitialProps|displayName|propTypes|defaultProps|contextTypes?|getDerivedStateFrom(Props|Error))$/

/** Each place where a file may give a component a static: `Page.auth = …`, `static auth`, `Object.assign(Page, { auth })`. */
function possibleStatics(file: SourceFile): t.Node[] {
  const assigned = file
    .nodes('MemberExpression')
    .filter((member) => isWritten(member) && file.bindingOf(unwrap(member.object)))
  const members = [...file.nodes('ClassProperty'), ...file.nodes('ClassMethod')].filter((member) => member.static)
  const copied = file
    .nodes('CallExpression')
    .filter((call) => isObjectCall(file, call, 'assign'))
    .flatMap((call) => call.arguments.map((argument) => file.resolve(argument)))
    .flatMap((value) => (value.type === 'ObjectExpression' ? value.properties : []))
  return [...assigned, ...members, ...copied]
}

/** The statics of a page's component that only an `_app` could have a use for, whatever their names. */
export function customStaticsOf(project: Project, page: string): string[] {
  const files = [...project.reachedFrom([page])]
    .filter((path) => project.isSourceFile(path) && !isHelperFile(project, path))
    .flatMap((path) => project.source(path) ?? [])
  const namesIn = (file: SourceFile | undefined): string[] =>
    file ? possibleStatics(file).flatMap((node) => keyName(node) ?? []) : []
  const own = namesIn(project.source(page))
  return [...new Set(files.flatMap(namesIn))].filter((name) => {
    const found = FRAMEWORK_STATIC.test(name) ? undefined : attempt(() => staticOf(project, page, name))
    // Behind a package's wrapper nothing can be told of any name, so only those of the page's own file count.
    return found instanceof Obstacle ? own.includes(name) : !!found
  })
}
