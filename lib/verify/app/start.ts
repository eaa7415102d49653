import { setTimeout as sleep } from 'node:timers/promises'
import type { Server } from '../system/loopback.js'
import { AppFailure } from './build.js'
import { nextCommand, scriptOf, startScript } from './scripts.js'

const START_TIMEOUT = 120_000

/**
 * The start script's own call of `next start`, without its arguments. What wraps it stays, as in
 * `dotenv -e ../.env -- next start`. The commands around it go: `prisma migrate deploy && next start`.
 */
export const startCallIn = (script = ''): string | undefined =>
  script
    .split(/&&?|\|\|?|;/)
    .map((command) => /^((?:[^"']|"[^"]*"|'[^']*')*?\s)?next start\b/.exec(command.trim())?.[0])
    .find(Boolean)

/** Whether the app is meant to run on a server of its own making, which `startApp` does not use. */
export function hasCustomServer(dir: string): boolean {
  const script = scriptOf(dir, 'start') ?? ''
  return /\b(node|tsx|ts-node|nodemon)\s/.test(script) && !/next start|standalone/.test(script)
}

/** Runs `next start` on a free port of `hostname`. */
export async function startApp(dir: string, hostname: string, env?: NodeJS.ProcessEnv): Promise<Server> {
  const call = startCallIn(scriptOf(dir, 'start')) ?? `${nextCommand(dir)} start`
  const { ended, output, stop } = startScript(dir, 'start', `${call} --hostname ${hostname} --port 0`, env)
  let isOver = false
  void ended.then(() => (isOver = true))
  for (const deadline = Date.now() + START_TIMEOUT; !isOver && Date.now() < deadline; await sleep(25)) {
    const port = /Local:\s+http:\/\/\S+:(\d+)[^]*Ready/.exec(output())?.[1]
    if (port) return { origin: `http://${hostname}:${port}`, stop, output }
  }
  await stop()
  throw new AppFailure('start', output())
}
