import type { Finding, FindingCode } from '../findings/catalogue.js'

export interface FindingGroup {
  code: FindingCode
  /** Those that concern the most routes come first. */
  findings: Finding[]
  routeCount: number
}

const routeCountOf = (findings: Finding[]): number => new Set(findings.flatMap(({ routes = [] }) => routes)).size

/** The findings by code. What holds back the most routes comes first. */
export function rankFindings(findings: readonly Finding[]): FindingGroup[] {
  return [...new Set(findings.map(({ code }) => code))]
    .map((code) => {
      const own = findings.filter((finding) => finding.code === code)
      return {
        code,
        findings: own.sort((a, b) => routeCountOf([b]) - routeCountOf([a])),
        routeCount: routeCountOf(own),
      }
    })
    .sort((a, b) => b.routeCount - a.routeCount || b.findings.length - a.findings.length)
}
