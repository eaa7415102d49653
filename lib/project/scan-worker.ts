import { workerData } from 'node:worker_threads'
import { oxcRecord } from './oxc-record.js'
import type { ScanJob, Scanned } from './scan-ahead.js'

const BATCH_SIZE = 16

const { scripts, port, isOver } = workerData as ScanJob
const batch: Scanned[] = []
for (const [index, [path, text]] of [...scripts.entries()].reverse()) {
  if (Atomics.load(isOver, 0)) break
  const record = oxcRecord(path, text)
  if (record) batch.push([index, record])
  if (batch.length === BATCH_SIZE || index === 0) port.postMessage(batch.splice(0))
}
