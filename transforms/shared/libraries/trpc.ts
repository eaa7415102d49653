import semver from 'semver'
import { constantsOf } from '../../../lib/analysis/constants.js'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import type { Located } from '../../../lib/analysis/modules.js'
import { isWrittenOut } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { placeAt, placeOf } from '../../../lib/project/place.js'
import { isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, isMember, keyName, unwrap, type Call } from '../../../lib/source/tree.js'
import { valuesOf } from '../next/app-values.js'
import { Obstacle } from '../next/obstacle.js'
import type { Library } from './library.js'
import { versionOf } from './version.js'

const FIRST_WITHOUT_PREPASS = '10.45.0'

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
  const version = versionOf(project, '@trpc/next')
  if (!version || semver.lt(version, FIRST_WITHOUT_PREPASS)) {
    const message = `Below ${FIRST_WITHOUT_PREPASS}, @trpc/next loads react-ssr-prepass, which can fail on the React of app/. This app ${version ? `may have ${version.version}` : 'does not say which it has'}: upgrade the @trpc packages.`
    throw new Obstacle('app-wrapper', placeOf(home, call), message)
  }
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
