/** Heads each written helper. A later run finds the folder by it, wherever it was moved. */
export const MARKER = '// Written by pages-to-app. This file is yours now: a later run keeps your edits.'

/** Goes above the marker in an app whose lint rules no template can be known to meet. */
export const LINT_OFF = '/* eslint-disable */'

export const hasMarker = (text: string | undefined): boolean => text?.includes(MARKER.slice(0, 26)) ?? false

/** Which version wrote a helper, and the fingerprint of what it wrote. */
export interface Stamp {
  version: string
  fingerprint: string
}

const STAMP = /^\/\/ Until you edit it, a later run may update it\. Stamp: (\S+) ([\da-f]{12})\s*$/m

/** The line below the marker. */
export const stampLine = ({ version, fingerprint }: Stamp): string =>
  `// Until you edit it, a later run may update it. Stamp: ${version} ${fingerprint}`

export function stampIn(text: string): Stamp | undefined {
  const [, version, fingerprint] = STAMP.exec(text) ?? []
  return version && fingerprint ? { version, fingerprint } : undefined
}

export const isStamp = (comment: string): boolean => STAMP.test(comment)

/** Whether it is a comment that a run puts above the marker in some apps: for the linter, or where Emotion makes the JSX. */
export const isAddedHeader = (comment: string): boolean =>
  comment === LINT_OFF || comment === '/** @jsxImportSource react */'
