/** The first line of what was thrown. */
export function headlineOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error)
  const isOverflow = message === 'Maximum call stack size exceeded'
  return isOverflow ? 'a chain of variables or imports is too long to follow' : message.split('\n')[0]!
}
