import type * as t from '@babel/types'
import semver from 'semver'
import type { Project } from '../../../lib/project/model.js'
import { originOf } from '../../../lib/source/imported.js'
import { findExport } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { callOf, isCall, isMember, keyName, memberOn } from '../../../lib/source/tree.js'

/** Axios itself, or the `axios.create()` call that made an instance. */
export type Client = 'axios' | t.CallExpression | t.OptionalCallExpression

const MAX_HOPS = 8

function exportedClient(
  project: Project,
  importer: string,
  source: string,
  name: string,
  hops: number,
): Client | undefined {
  const path = project.resolve(importer, source)
  const file = path === undefined || hops > MAX_HOPS ? undefined : project.source(path)
  if (!file) return undefined
  const found = findExport(file, name)
  if (found?.source !== undefined && found.value.type === 'Identifier') {
    return exportedClient(project, file.path, found.source, found.value.name, hops + 1)
  }
  if (found) return clientOf(file, found.value, project, hops + 1)
  return file
    .nodes('ExportAllDeclaration')
    .map((all) => exportedClient(project, file.path, all.source.value, name, hops + 1))
    .find(Boolean)
}

export function clientOf(file: SourceFile, node: t.Node, project?: Project, hops = 0): Client | undefined {
  const value = file.resolve(node)
  const origin = originOf(file, node) ?? originOf(file, value)
  if (origin?.source === 'axios') return ['default', '*'].includes(origin.name) ? 'axios' : undefined
  if (origin) return project && exportedClient(project, file.path, origin.source, origin.name, hops)
  const isCreation = isCall(value) && isMember(value.callee) && keyName(value.callee) === 'create'
  return isCreation && clientOf(file, (value.callee as t.MemberExpression).object, undefined, hops) === 'axios'
    ? value
    : undefined
}

/** Whether the file gives the client, or one that cannot be told from it, an interceptor for failures. */
function interceptsFailures(file: SourceFile, client: Client, project?: Project): boolean {
  return file.nodes('MemberExpression').some((member) => {
    const response = keyName(member) === 'interceptors' ? memberOn(member) : undefined
    const use = response && keyName(response) === 'response' ? memberOn(response) : undefined
    if (!use || (callOf(use)?.arguments.length ?? 0) < 2) return false
    return (clientOf(file, member.object, project) ?? client) === client
  })
}

/** Why the client's requests cannot be given a signal, if they cannot. */
export function axiosObstacle(file: SourceFile, client: Client, project?: Project): string | undefined {
  const range = project?.dependencies.get('axios')
  const lowest = range && semver.validRange(range) && range !== '*' ? semver.minVersion(range) : undefined
  if (lowest && semver.lt(lowest, '0.22.0')) return `axios takes a signal from 0.22 on, and the app asks for ${range}`
  const others = (project?.sourceFiles ?? [])
    .filter((path) => project!.text(path)?.includes('interceptors'))
    .flatMap((path) => project!.source(path) ?? [])
  const interceptor = [file, ...others].find((candidate) => interceptsFailures(candidate, client, project))
  return interceptor && `an axios interceptor in ${interceptor.path} would take the abort for a failure`
}
