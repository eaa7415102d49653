/** `error`: a file was skipped, and the run exits 1. `blocker`: code stays as it is, working. `notice`: worth knowing. */
export type Severity = 'error' | 'blocker' | 'notice'

export interface Entry {
  severity: Severity
  meaning: string
  fix: string
}
