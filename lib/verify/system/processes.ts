import { spawn } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { stripVTControlCharacters } from 'node:util'
import { killGroup, track } from './leftovers.js'

export interface Running {
  /** Its exit code, or null after a signal. By then nothing that it started is left. */
  ended: Promise<number | null>
  stdout: () => string
  /** The end of both streams, without colour. */
  output: () => string
  stop: () => Promise<void>
}

const MAX_OUTPUT = 2 ** 18

/** Starts a program, or with no `args` a shell command, in a process group of its own. */
export function startProcess(
  command: string,
  { args, cwd, env }: { args?: string[]; cwd: string; env: NodeJS.ProcessEnv },
): Running {
  const child = spawn(command, args ?? [], {
    cwd,
    env,
    shell: !args,
    detached: process.platform !== 'win32',
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const { pid } = child
  const untrack = pid === undefined ? undefined : track('groups', pid)
  let [stdout, output, isOver] = ['', '', false]
  const record = (text: string): void => void (output = (output + text).slice(-MAX_OUTPUT))
  child.stderr.setEncoding('utf8').on('data', record)
  child.stdout.setEncoding('utf8').on('data', record)
  if (args) child.stdout.on('data', (text: string) => (stdout += text))

  const kill = (): void => void (pid !== undefined && !isOver && killGroup(pid))
  const closed = new Promise((resolve) => child.once('close', resolve))
  const ended = new Promise<number | null>((resolve) => {
    child.once('exit', resolve).once('error', (error) => {
      record(error.message)
      resolve(null)
    })
  }).then(async (code) => {
    kill()
    isOver = true
    untrack?.()
    // A daemon that left the group may hold the pipes open for ever.
    await Promise.race([closed, sleep(5000, undefined, { ref: false })])
    child.stdout.destroy()
    child.stderr.destroy()
    return code
  })
  return {
    ended,
    stdout: () => stdout,
    output: () => stripVTControlCharacters(output),
    async stop() {
      kill()
      await ended
    },
  }
}
