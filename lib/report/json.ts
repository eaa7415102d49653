import { CATALOGUE } from '../findings/catalogue.js'
import type { Migration } from '../run/migrate.js'
import { planFixes } from './fixes.js'

export function renderJson(migration: Migration, isWritten: boolean): string {
  const findings = isWritten ? migration.findingsAfterWrite : migration.findings
  const report = {
    version: 1,
    written: isWritten,
    files: migration.files,
    routes: migration.routes,
    helpers: migration.helpers(isWritten),
    fixes: planFixes(migration.routes),
    findings: findings.map(({ code, file, line, message, routes = [], chain = [] }) => {
      const { severity, fix } = CATALOGUE[code]
      return { code, severity, blocks: severity !== 'notice', file, line, message, fix, routes, chain }
    }),
  }
  return `${JSON.stringify(report, null, 2)}\n`
}
