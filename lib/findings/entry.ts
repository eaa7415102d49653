/** `error`: a file was skipped, and the run exits 1. `blocker`: code stays as it is, working. `notice`: worth knowing. */
export type Severity = 'error' | 'blocker' | 'notice'

export interface Entry {
  severity: Severity
  meaning: string
  fix: string
  /** Whether `--check` fails on it even if a run would change nothing: the app is unsafe as it is. */
  failsCheck?: boolean
  /** No run reports it any more. It stays listed, so that its code is never given another meaning. */
  isRetired?: true
}
