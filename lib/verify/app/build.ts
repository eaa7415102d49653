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

/** Runs the app's build script with its `pre` and `post`, or else `next build`. Resolves with what they printed. */
export async function buildApp(dir: string, env?: NodeJS.ProcessEnv): Promise<string> {
  let output = ''
  for (const name of ['prebuild', 'build', 'postbuild']) {
    const command = scriptOf(dir, name) ?? (name === 'build' ? `${nextCommand(dir)} build` : undefined)
    if (!command) continue
    const running = startScript(dir, name, command, env)
    const code = await running.ended
    output += `> ${command}\n${running.output()}`
    if (code !== 0) throw new AppFailure('build', code === null ? `${output}\nIt was killed.` : output)
  }
  return output
}
