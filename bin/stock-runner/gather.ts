// The runner calls a transform once for each file, and never says which files there are.
import { cpus } from 'node:os'
import { setTimeout } from 'node:timers/promises'
import type { Options } from 'jscodeshift'

const POLL_MILLISECONDS = 5

/** The runner starts a worker for each core but one, unless it is told otherwise. A sole worker gets every file. */
export const isSoleWorker = (options: Options): boolean =>
  Boolean(options.runInBand) || Number(options.cpus) === 1 || cpus().length <= 2

/** A worker starts to read all of its files at once, and calls the transform as each read ends. */
async function untilNoFileIsBeingRead(): Promise<void> {
  do await setTimeout(POLL_MILLISECONDS)
  while (process.getActiveResourcesInfo().includes('FSReqCallback'))
}

/** Turns the calls for single files into one call of `work`. Each of them gets that one result. */
export function gathering<Item, Result>(work: (items: Item[]) => Promise<Result>): (item: Item) => Promise<Result> {
  let batch: { items: Item[]; result: Promise<Result> } | undefined
  function startBatch(items: Item[]): Promise<Result> {
    return untilNoFileIsBeingRead().then(() => {
      batch = undefined
      return work(items)
    })
  }
  return (item) => {
    if (!batch) {
      const items: Item[] = []
      batch = { items, result: startBatch(items) }
    }
    batch.items.push(item)
    return batch.result
  }
}
