import { definitionOf } from '../../../lib/analysis/definitions.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Project } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, isMember, keyName, propertyValue, unwrap, type Call } from '../../../lib/source/tree.js'
import { Obstacle } from '../next/obstacle.js'
import type { Library } from './library.js'

/** The options behind `createTRPCNext(options).withTRPC(App)` or `withTRPC(options)(App)`. */
function optionsOf(project: Project, home: SourceFile, call: Call): Located | undefined {
  const callee = unwrap(call.callee)
  const isMethod = isMember(callee) && keyName(callee) === 'withTRPC'
  const { file, node } = definitionOf(project, { file: home, node: isMethod ? callee.object : callee })
  const options = isCall(node) ? node.arguments[0] : undefined
  return options && isImported(file, (node as Call).callee, '@trpc/next', isMethod ? 'createTRPCNext' : 'withTRPC')
    ? definitionOf(project, { file, node: options })
    : undefined
}

/** With `ssr` off, `withTRPC` only renders providers. With it, it renders each page in `getInitialProps`. */
function wrapsApp(project: Project, home: SourceFile, call: Call): boolean {
  const options = optionsOf(project, home, call)
  if (!options) return false
  const { file, node } = options
  const isReadable = node.type === 'ObjectExpression' && node.properties.every((item) => keyName(item) !== undefined)
  if (isReadable) {
    const ssr = propertyValue(node, 'ssr')
    const value = ssr && definitionOf(project, { file, node: ssr }).node
    const isOff = value?.type === 'BooleanLiteral' && !value.value
    if (isOff || node.properties.every((item) => keyName(item) !== 'ssr')) return true
  }
  const message = `\`withTRPC\` ${isReadable ? 'has' : 'may have'} \`ssr\` on, which runs queries in \`getInitialProps\`.`
  throw new Obstacle('app-wrapper', placeOf(file, node), message)
}

export const trpc: Library = {
  packages: ['@trpc/next'],
  wrapsApp,
  wrapperReads: 'trpcState',
}
