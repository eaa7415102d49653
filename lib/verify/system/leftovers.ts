import { spawn, spawnSync, type ChildProcess } from 'node:child_process'
import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/** What must not outlive this process. */
export interface Leftovers {
  groups: number[]
  folders: string[]
}

const leftovers: Leftovers = { groups: [], folders: [] }
let janitor: ChildProcess | undefined

/** Ends a process that was started as the leader of a group, with all that it started. */
export function killGroup(pid: number): void {
  try {
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(pid), '/T', '/F'])
    else process.kill(-pid, 'SIGKILL')
  } catch {
    // The group has ended by itself.
  }
}

export function sweep({ groups, folders }: Leftovers): void {
  groups.forEach(killGroup)
  for (const folder of folders) {
    // A write that was under way may land in a folder that has just been emptied, so each try lists it anew.
    for (let tries = 1; ; tries++) {
      try {
        rmSync(folder, { recursive: true, force: true, maxRetries: 2 })
        break
      } catch (error) {
        if (tries === 5) throw error
      }
    }
  }
}

function sweepAtExit(): void {
  sweep(leftovers)
  janitor?.kill('SIGKILL')
}

/** Puts the sweep after the exit handlers that others have added since, such as the one that ends the browser. */
export function sweepLast(): void {
  process.off('exit', sweepAtExit).on('exit', sweepAtExit)
}

/** Has the item swept at exit, unless the returned function is called first. */
export function track<Kind extends keyof Leftovers>(kind: Kind, item: Leftovers[Kind][number]): () => void {
  const items: unknown[] = leftovers[kind]
  const tell = (): unknown => janitor?.stdin?.write(`${JSON.stringify(leftovers)}\n`)
  items.push(item)
  tell()
  sweepLast()
  return () => {
    if (items.includes(item)) items.splice(items.indexOf(item), 1)
    tell()
  }
}

/** No handler runs on SIGKILL, so a second process waits for this one to vanish and sweeps in its place. */
export function hireJanitor(): void {
  const script = fileURLToPath(new URL('./janitor.js', import.meta.url))
  janitor = spawn(process.execPath, [script], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    windowsHide: true,
  })
  janitor.on('error', () => {}).unref()
  janitor.stdin?.on('error', () => {})
  sweepLast()
}
