import type { FileOutcome } from '../../lib/run/lineage.js'
import type { Migration } from '../../lib/run/migrate.js'
import type { Files } from './migrate.js'

// Helpers have tests of their own, so a fixture only names them.
const isHelper = ({ path, action }: FileOutcome) =>
  (action === 'created' || action === 'modified') && /^(src\/)?lib\/(next-)?(navigation|app-router)\//.test(path)

function summarize({ files, routes, findings }: Migration) {
  const lines = [
    ...files.filter(({ action }) => action === 'moved').map(({ from, path }) => `moved ${from} -> ${path}`),
    ...files.filter(({ action }) => action === 'deleted').map(({ path }) => `deleted ${path}`),
    ...files.filter(isHelper).map(({ path }) => `helper ${path}`),
    ...routes.map(({ route, status, rendering }) => `route ${route} ${status} ${rendering}`),
    ...findings.map(({ code, file, line, message, routes: held }) =>
      [`finding ${code} ${file}:${line} ${message}`, ...(held ? [`[${held.join(', ')}]`] : [])].join(' '),
    ),
  ]
  return `${lines.join('\n') || 'nothing to report'}\n`
}

/** What a fixture stores of a run. */
export function snapshotOf(migration: Migration & { output: Files }) {
  const stored = migration.files.filter((file) => file.action !== 'deleted' && !isHelper(file))
  return {
    output: Object.fromEntries(stored.map(({ path }) => [path, migration.output[path]])),
    summary: summarize(migration),
  }
}
