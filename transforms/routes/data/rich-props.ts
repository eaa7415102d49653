// With a plugin, props may be more than JSON. React passes a Date, a Map, a Set and a BigInt, and no other instance.
import { calledKeysOf } from '../../../lib/analysis/key-reads.js'
import type { Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Place, Project } from '../../../lib/project/model.js'
import { placeAt, placeOf } from '../../../lib/project/place.js'
import { Obstacle } from '../../shared/next/obstacle.js'
import { hasSuperjsonPlugin, mayHaveCompilerPlugin } from '../../shared/next/props-plugins.js'
import { globalClassOf, leavesOfProps } from './prop-values.js'

const REGISTERS = /\bregister(Custom|Class|Symbol)\b/

/** Where the app teaches superjson a type of its own, which may then be in any props. */
function findRegistration(project: Project, values: Values): Place | undefined {
  const files = project.sourceFilesMatching(REGISTERS).flatMap((path) => project.source(path) ?? [])
  return files.flatMap((file) =>
    file
      .nodes('CallExpression')
      .filter((call) => calledKeysOf(values, file, call).some((key) => REGISTERS.test(key)))
      .map((call) => placeOf(file, call)),
  )[0]
}

/** Throws an `Obstacle` for props that only a plugin took to the browser. */
export function checkRichProps(project: Project, values: Values, results: Value[]): void {
  const isSuperjson = hasSuperjsonPlugin(project)
  if (!isSuperjson && !mayHaveCompilerPlugin(project)) return
  const leaves = leavesOfProps(values, results)
  const lost = isSuperjson ? /^(RegExp|URL|\w*Error)$/ : /^(RegExp|URL|\w*Error|Date|Map|Set)$/
  const instance = leaves.find((leaf) => lost.test(globalClassOf(leaf) ?? ''))
  if (instance) throw new Obstacle('props-plugin', placeAt(instance), `The props have this ${globalClassOf(instance)}.`)
  const registration = isSuperjson && leaves.length > 0 && findRegistration(project, values)
  if (registration) throw new Obstacle('props-plugin', registration, 'superjson carries this type in props.')
}
