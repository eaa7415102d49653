/** Heads each written helper. A later run finds the folder by it, wherever it was moved. */
export const MARKER = '// Written by pages-to-app. This file is yours now: a later run keeps your edits.'

/** Goes above the marker in an app whose lint rules no template can be known to meet. */
export const LINT_OFF = '/* eslint-disable */'

export const hasMarker = (text: string | undefined): boolean => text?.includes(MARKER.slice(0, 26)) ?? false
