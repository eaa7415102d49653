import { availableParallelism } from 'node:os'
import { MessageChannel, receiveMessageOnPort, Worker, type MessagePort } from 'node:worker_threads'
import type { ModuleRecord } from './module-record.js'

export type Script = [path: string, text: string]

/** What `scan-worker.ts` is given. It answers on the port with batches of `Scanned`. */
export interface ScanJob {
  scripts: Script[]
  port: MessagePort
  /** Set when no more is needed. To end a thread from outside is unsafe while it runs native code. */
  isOver: Int32Array
}

export type Scanned = [index: number, record: ModuleRecord]

/** Less text is scanned before a thread has started. */
const MIN_LENGTH = 1_000_000

let job: (ScanJob & { records: Map<string, { text: string; record: ModuleRecord }> }) | undefined

/** The record of this text, if the other thread has got to it. Nothing ever waits for that thread. */
export function scannedAhead(path: string, text: string): ModuleRecord | undefined {
  if (!job) return undefined
  for (let batch = receiveMessageOnPort(job.port); batch; batch = receiveMessageOnPort(job.port)) {
    for (const [index, record] of batch.message as Scanned[]) {
      const [scannedPath, scannedText] = job.scripts[index]!
      job.records.set(scannedPath, { text: scannedText, record })
    }
  }
  const found = job.records.get(path)
  return found?.text === text ? found.record : undefined
}

/** While `read` goes through the scripts from the first, a second thread scans them from the last. */
export function whileScanningAhead<Result>(scripts: Script[], read: () => Result): Result {
  const length = scripts.reduce((sum, [, text]) => sum + text.length, 0)
  if (length < MIN_LENGTH || availableParallelism() < 2) return read()
  const { port1, port2 } = new MessageChannel()
  const isOver = new Int32Array(new SharedArrayBuffer(4))
  const worker = new Worker(new URL('./scan-worker.js', import.meta.url), {
    workerData: { scripts, port: port2, isOver } satisfies ScanJob,
    transferList: [port2],
    // As much as the main thread has, which `mayNestDeeply` counts on.
    resourceLimits: { stackSizeMb: 8 },
  })
  // Whatever it fails to scan, this thread scans.
  worker.on('error', () => undefined)
  job = { scripts, port: port1, isOver, records: new Map() }
  try {
    return read()
  } finally {
    job = undefined
    port1.close()
    Atomics.store(isOver, 0, 1)
  }
}
