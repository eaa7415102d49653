import { constantsOf } from '../../../lib/analysis/constants.js'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import type { Located } from '../../../lib/analysis/modules.js'
import { isWrittenOut } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { placeAt } from '../../../lib/project/place.js'
import { isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, isMember, keyName, unwrap, type Call } from '../../../lib/source/tree.js'
import { valuesOf } from '../next/app-values.js'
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
  const values = valuesOf(project)
  const settings = values.members(values.of(options), 'ssr')
  if (settings.flatMap((setting) => constantsOf(values, setting)).every((isOn) => !isOn)) return true
  const verb = settings.every(isWrittenOut) ? 'has' : 'may have'
  const message = `\`withTRPC\` ${verb} \`ssr\` on, which runs queries in \`getInitialProps\`.`
  throw new Obstacle('app-wrapper', placeAt(options), message)
}

export const trpc: Library = {
  packages: ['@trpc/next'],
  wrapsApp,
  wrapperReads: 'trpcState',
}
