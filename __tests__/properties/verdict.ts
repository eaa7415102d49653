import { hasMarker } from '../../lib/project/helper-marks.js'
import type { Migration } from '../../lib/run/migrate.js'
import type { Files } from '../support/migrate.js'

/** What a run decided, apart from names, lines and the files that code is in. */
export const verdictOf = ({ output, routes, findings }: Migration & { output: Files }) => ({
  routes: routes.map(({ route, status, rendering, reasons }) => [route, status, rendering, ...reasons].join(' ')),
  findings: findings.map(({ code, routes: held = [] }) => [code, ...held].join(' ')).sort(),
  helpers: Object.keys(output).filter((path) => hasMarker(output[path])),
})
