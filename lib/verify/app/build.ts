import type { Running } from '../system/processes.js'
import { nextCommand, scriptOf, startScript } from './scripts.js'

/** The app did not build or did not start. */
export class AppFailure extends Error {
  constructor(
    readonly stage: 'build' | 'start',
    readonly output: string,
  ) {
    super(`The app does not ${stage}.\n${output}`)
  }
}

/** How to treat a build that prints nothing, as one does that waits for a database. */
export interface Patience {
  /** The silence after which it is ended. */
  seconds: number
  onQuiet: (seconds: number, output: string) => void
}

const QUIET_SECONDS = 60

/** Resolves when the process has ended, with whether it was ended for its silence. */
async function watchSilence({ ended, output, stop }: Running, { seconds, onQuiet }: Patience): Promise<boolean> {
  const quiet = Math.min(QUIET_SECONDS, Math.ceil(seconds / 2))
  let [last, silence] = ['', 0]
  const timer = setInterval(() => {
    silence = output() === last ? silence + 1 : 0
    last = output()
    if (silence >= seconds) void stop()
    else if (silence === quiet) onQuiet(silence, last)
  }, 1000)
  await ended
  clearInterval(timer)
  return silence >= seconds
}

/** Runs the app's build script with its `pre` and `post`, or else `next build`. Resolves with what they printed. */
export async function buildApp(dir: string, env?: NodeJS.ProcessEnv, patience?: Patience): Promise<string> {
  let output = ''
  for (const name of ['prebuild', 'build', 'postbuild']) {
    const command = scriptOf(dir, name) ?? (name === 'build' ? `${nextCommand(dir)} build` : undefined)
    if (!command) continue
    const running = startScript(dir, name, command, env)
    const wasSilent = patience && (await watchSilence(running, patience))
    const code = await running.ended
    output += `> ${command}\n${running.output()}`
    if (wasSilent)
      throw new AppFailure(
        'build',
        `${output}\nIt printed nothing for ${patience.seconds} s, and was ended. --build-timeout raises the limit.`,
      )
    if (code !== 0) throw new AppFailure('build', code === null ? `${output}\nIt was killed.` : output)
  }
  return output
}
