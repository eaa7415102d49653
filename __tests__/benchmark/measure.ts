import { spawnSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'

export interface Command {
  name: string
  /** What follows `node`. */
  args: string[]
  input?: string
}

export interface Measurement {
  seconds: number
  /** User and system time, of all threads and child processes. */
  cpuSeconds: number
  /** The peak resident memory of each of its Node.js processes, added up. */
  megabytes: number
  stderr: string
}

/** Runs the command as a fresh process, and throws if it fails. */
export function measure({ name, args, input }: Command, scratch: string): Measurement {
  const log = join(scratch, 'usage.log')
  rmSync(log, { force: true })
  // By way of the environment, so that it reaches the stock runner's workers.
  const probe = `--import=${new URL('usage-probe.js', import.meta.url).href}`
  const env = { ...process.env, USAGE_LOG: log, NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} ${probe}` }

  const start = performance.now()
  const { status, stderr } = spawnSync(process.execPath, args, { env, input, encoding: 'utf8', maxBuffer: Infinity })
  const seconds = (performance.now() - start) / 1000
  if (status !== 0) throw new Error(`${name} failed:\n${stderr.slice(-2000)}`)

  const lines = readFileSync(log, 'utf8').trim().split('\n')
  const usages = lines.map((line) => JSON.parse(line) as NodeJS.ResourceUsage)
  return {
    seconds,
    cpuSeconds: usages.reduce((sum, usage) => sum + usage.userCPUTime + usage.systemCPUTime, 0) / 1e6,
    megabytes: usages.reduce((sum, usage) => sum + usage.maxRSS, 0) / 1024,
    stderr,
  }
}

export const medianOf = (runs: Measurement[]): Measurement =>
  runs.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(runs.length / 2)]!
