import { stemOf } from '../project/paths.js'
import type { HelperUse } from '../run/helper-uses.js'
import { counted } from './display.js'

/** Why the app has a helper. `show` writes a `path:line`. */
export function describeNeed({ neededBy, through, files }: HelperUse, show: (place: string) => string): string {
  if (!neededBy) return 'nothing'
  const others = files > 1 ? ` and ${counted(files - 1, 'more file')}` : ''
  return `${show(`${neededBy.file}:${neededBy.line}`)}${others}${through ? `, through ${stemOf(through)}` : ''}`
}
