import { isFrom, type Value } from '../../../lib/analysis/value.js'
import { Values, type ValuesOptions } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import { stemOf } from '../../../lib/project/paths.js'
import { helperFolder } from '../helpers/locate.js'
import { GROUPS, type Helper } from '../helpers/templates.js'

const sourceOfHelper = (helper: string): string => `helper:${helper}`

/** Tells what the app's expressions can be. A helper that a run wrote counts as a package, whose code is not entered. */
export function valuesOf(project: Project, options: ValuesOptions = {}): Values {
  function packageAt(path: string): string | undefined {
    const group = GROUPS.find((candidate) => path.startsWith(`${helperFolder(project, candidate)}/`))
    return group && sourceOfHelper(`${group}/${stemOf(path)}`)
  }
  return new Values(project, { packageAt, ...options })
}

/** For a result of `valuesOf`: whether it comes from any helper. */
export const isOfAnyHelper = ({ library }: Value): boolean => !!library?.source.startsWith(sourceOfHelper(''))

/** For a result of `valuesOf`: `isOfHelper(value, 'navigation/router', 'useRouter().push')`. */
export const isOfHelper = (value: Value, helper: Helper, ...names: string[]): boolean =>
  isFrom(value, sourceOfHelper(helper), ...names)
