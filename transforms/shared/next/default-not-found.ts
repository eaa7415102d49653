export const NOT_FOUND_NOTE =
  '// Stands for the 404 page that Next.js supplied under pages/, which `_app` wrapped like any other.'

/** The page that a run writes in place of Next's own 404. It renders next/error, and sets the title itself. The note is its mark. */
export const isDefaultNotFound = (text: string | undefined): boolean => !!text?.includes(NOT_FOUND_NOTE)
