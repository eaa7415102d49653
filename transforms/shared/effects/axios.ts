import semver from 'semver'
import { definitionOf, isPackageExport } from '../../../lib/analysis/definitions.js'
import type { Located, Modules } from '../../../lib/analysis/modules.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { callOf, isCall, isMember, keyName, memberOn } from '../../../lib/source/tree.js'
import type { Effect } from './effect.js'

/** Axios itself, or the `axios.create()` call that made an instance. */
export type Client = 'axios' | Located

const MENTIONS_INTERCEPTORS = /interceptors/

export function clientOf(modules: Modules, start: Located): Client | undefined {
  const isAxios = (at: Located): boolean => isPackageExport(modules, at, 'axios', 'default', '*')
  if (isAxios(start)) return 'axios'
  const { file, node } = definitionOf(modules, start)
  const method = isCall(node) && isMember(node.callee) ? node.callee : undefined
  return method && keyName(method) === 'create' && isAxios({ file, node: method.object }) ? { file, node } : undefined
}

const identityOf = (client: Client): unknown => (client === 'axios' ? client : client.node)

/** Whether the file gives the client, or one that cannot be told from it, an interceptor for failures. */
function interceptsFailures(modules: Modules, file: SourceFile, client: Client): boolean {
  return file.nodes('MemberExpression').some((member) => {
    const response = keyName(member) === 'interceptors' ? memberOn(member) : undefined
    const use = response && keyName(response) === 'response' ? memberOn(response) : undefined
    if (!use || (callOf(use)?.arguments.length ?? 0) < 2) return false
    return identityOf(clientOf(modules, { file, node: member.object }) ?? client) === identityOf(client)
  })
}

/** Why the client's requests cannot be given a signal, if they cannot. */
export function axiosObstacle({ file, project, values }: Effect, client: Client): string | undefined {
  const range = project?.dependencies.get('axios')
  const lowest = range && semver.validRange(range) && range !== '*' ? semver.minVersion(range) : undefined
  if (lowest && semver.lt(lowest, '0.22.0')) return `axios takes a signal from 0.22 on, and the app asks for ${range}`
  const others = project?.sourceFilesMatching(MENTIONS_INTERCEPTORS).flatMap((path) => project.source(path) ?? []) ?? []
  const interceptor = [file, ...others].find((candidate) => interceptsFailures(values.modules, candidate, client))
  return interceptor && `an axios interceptor in ${interceptor.path} would take the abort for a failure`
}
