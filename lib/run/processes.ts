import { spawnSync } from 'node:child_process'
import { existsSync, readlinkSync } from 'node:fs'
import { hostname } from 'node:os'
import { readIfThere } from '../project/disk.js'

const PID_NAMESPACE = '/proc/self/ns/pid'

/** Names the machine or container in which process ids mean what they mean here. */
export const processSpace = (): string => hostname() + (existsSync(PID_NAMESPACE) ? readlinkSync(PID_NAMESPACE) : '')

export function isRunning(pid: number): boolean {
  try {
    // Signal 0 is not sent. It only asks whether it could be.
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** When a process started, which tells it from a later one with its id. Undefined if the system does not say. */
export function startOf(pid: number): string | undefined {
  const stat = readIfThere(`/proc/${pid}/stat`)
  // The fields follow the program's name, which may hold spaces. The first is the state, and the 20th the start.
  const fields = stat?.slice(stat.lastIndexOf(')') + 2).split(' ')
  // A process that was killed stays listed, in state Z, until its parent asks how it ended.
  if (fields) return fields[0] === 'Z' ? 'ended' : fields[19]
  const env = { ...process.env, LC_ALL: 'C', TZ: 'UTC' }
  const { status, stdout } = spawnSync('ps', ['-o', 'lstart=', '-p', String(pid)], { encoding: 'utf8', env })
  return status === 0 ? stdout.trim() : undefined
}
