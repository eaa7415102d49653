import { blocks, IF_ACCEPTED } from '../findings/acceptance.js'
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
    findings: findings.map((finding) => {
      const { code, file, line, message, routes = [], chain = [], isAccepted } = finding
      const { severity, fix } = CATALOGUE[code]
      const accepted = isAccepted && { accepted: IF_ACCEPTED[code] }
      return { code, severity, blocks: blocks(finding), file, line, message, fix, routes, chain, ...accepted }
    }),
  }
  return `${JSON.stringify(report, null, 2)}\n`
}
