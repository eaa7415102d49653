/** Starts each written helper. A later run finds the folder by it, wherever it was moved. */
const MARKER = '// Written by pages-to-app'

/** Goes above the marker in an app whose lint rules no template can be known to meet. */
export const LINT_OFF = '/* eslint-disable */'

export const hasMarker = (text: string | undefined): boolean => text?.includes(MARKER) ?? false

/** Which version wrote a helper, and the fingerprint of what it wrote. */
export interface Stamp {
  version: string
  fingerprint: string
}

const STAMP = /^\/\/ (?:Written by pages-to-app,|Until you edit it,) .*\. Stamp: (\S+) ([\da-f]{12})\s*$/m

/** The first line of a helper. Earlier versions wrote the stamp on a line of its own. */
export const stampLine = ({ version, fingerprint }: Stamp): string =>
  `${MARKER}, and yours to edit. Until you do, a run may update it. Stamp: ${version} ${fingerprint}`

export function stampIn(text: string): Stamp | undefined {
  const [, version, fingerprint] = STAMP.exec(text) ?? []
  return version && fingerprint ? { version, fingerprint } : undefined
}

export const isStamp = (comment: string): boolean => STAMP.test(comment)

/** Whether it is a comment that a run puts above the marker in some apps: for the linter, or where Emotion makes the JSX. */
export const isAddedHeader = (comment: string): boolean =>
  comment === LINT_OFF || comment === '/** @jsxImportSource react */'
