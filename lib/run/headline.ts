/** The first line of what was thrown. */
export const headlineOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).split('\n')[0]!
