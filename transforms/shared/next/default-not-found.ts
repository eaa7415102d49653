export const NOT_FOUND_NOTE =
  '// Stands for the 404 page that Next.js supplied under pages/, which `_app` wrapped like any other.'

export const SERVER_ERROR_NOTE = '// Stands for the 500 page that Next.js supplied under pages/.'

/** A page that a run writes in place of Next's own 404 or 500. It renders next/error, and sets the title itself. The note is its mark. */
export const isDefaultNotFound = (text: string | undefined): boolean =>
  [NOT_FOUND_NOTE, SERVER_ERROR_NOTE].some((note) => text?.includes(note))
