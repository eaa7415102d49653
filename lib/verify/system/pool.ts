import { availableParallelism } from 'node:os'

/** How many pages are open in the browser at a time, on each side. */
export const TABS_AT_ONCE = Math.min(4, Math.max(2, availableParallelism() >> 1))

/** Runs `work` on each item, so many at a time. After a failure it lets the work under way end, and starts no more. */
export async function inPool<Item>(
  items: Iterable<Item>,
  size: number,
  work: (item: Item) => Promise<unknown>,
): Promise<void> {
  const queue = [...items].values()
  const failures: unknown[] = []
  const drain = async (): Promise<void> => {
    for (const item of queue) {
      if (failures.length > 0) return
      await work(item).catch((error: unknown) => failures.push(error))
    }
  }
  await Promise.all(Array.from({ length: size }, drain))
  if (failures.length > 0) throw failures[0]
}
