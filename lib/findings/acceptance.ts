// Which blockers `--accept` can overrule. Each comes from a pass that finishes its work all the same, so the app builds.
import { CATALOGUE, type Finding, type FindingCode, type Severity } from './catalogue.js'

/** What then changes. A code that is not here cannot be accepted. */
export const IF_ACCEPTED: Partial<Record<FindingCode, string>> = {
  'redirect-status': 'A 301 becomes a 308, and a 302 or a 303 becomes a 307.',
  'react-19': 'The package runs on React 19, where what it uses is gone.',
  'possible-i18n': 'If the config does add `i18n`, the moved routes lose their locale URLs.',
  'masked-url': 'The navigation leads to the URL that it showed.',
  'location-in-render': 'On a navigation, the first render reads the address of the page before.',
  'history-write': 'The route sees the query that was written to the address bar.',
  'search-seeds-state': 'After a link from `pages/`, the state starts with no search.',
  'shared-state': 'A link between the two routers empties the state.',
  'exit-animation': 'The exit shows the new page, or does not end.',
  'multipart-post': 'If the browser itself submits the form, it gets an error.',
}

/** Of these, only the places that their pass marks `isAcceptable`. */
const ONLY_IF_MARKED: readonly FindingCode[] = ['react-19']

/** These keep a secret on the server, a session alive, or a guard in its place. */
const PROTECTS: readonly FindingCode[] = [
  ...(['app-initial-props', 'page-static', 'page-needs-app', 'shell-drift', 'status-below-wrapper'] as const),
  ...(['document-code-in-browser', 'server-code-in-browser', 'unsplittable-page', 'script-policy'] as const),
  ...(['writes-response', 'context-escapes', 'unsafe-prefetch', 'caching-wakes-up', 'middleware-no-cache'] as const),
  ...(['rewritten-url', 'preview-mode', 'preview-data'] as const),
]

/** As the rest of a sentence. Undefined if it can be accepted. */
export function whyNotAcceptable(code: FindingCode): string | undefined {
  if (IF_ACCEPTED[code]) return undefined
  if (CATALOGUE[code].severity === 'notice') return 'it holds nothing back'
  return PROTECTS.includes(code)
    ? 'it protects a secret, a session or a guard'
    : 'the code is not converted then, so the app would not build or run'
}

const isAcceptable = (finding: Finding): boolean =>
  finding.code in IF_ACCEPTED && (!ONLY_IF_MARKED.includes(finding.code) || !!finding.isAcceptable)

/** Marks the finding as accepted or, if this one place cannot be, says so. */
export function withAcceptance(finding: Finding, accepted?: ReadonlySet<string>): Finding {
  if (!accepted?.has(finding.code)) return finding
  return !isAcceptable(finding)
    ? { ...finding, message: `${finding.message} This place cannot be accepted: it would not build or run.` }
    : { ...finding, isAccepted: true }
}

/** Under which heading a report has a finding. */
export type Standing = Severity | 'accepted'

export const standingOf = ({ code, isAccepted }: Finding): Standing =>
  isAccepted ? 'accepted' : CATALOGUE[code].severity

export const blocks = (finding: Finding): boolean => ['error', 'blocker'].includes(standingOf(finding))

/** What to do about some findings of one code and standing or, once they are accepted, what changes. */
export function adviceOn(findings: Finding[]): [label: string, text: string] {
  const { code, isAccepted } = findings[0]!
  if (isAccepted) return ['What changes', IF_ACCEPTED[code]!]
  const offer = findings.some(isAcceptable) ? ` Or pass \`--accept ${code}\`. ${IF_ACCEPTED[code]}` : ''
  return ['Fix', CATALOGUE[code].fix + offer]
}
