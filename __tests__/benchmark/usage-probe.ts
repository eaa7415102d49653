// Loaded into each measured process: notes what it used.
import { appendFileSync } from 'node:fs'
import { isMainThread } from 'node:worker_threads'

if (isMainThread) {
  process.on('exit', () => appendFileSync(process.env.USAGE_LOG!, `${JSON.stringify(process.resourceUsage())}\n`))
}
