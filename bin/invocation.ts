// `pages-to-app` is often not on the PATH, so a hint names the command as the user ran it.
import { readFileSync } from 'node:fs'
import { basename, delimiter, dirname, join, relative } from 'node:path'

const NAME = 'pages-to-app'

const asWord = (text: string): string => (/^[\w./@:+#~\\-]+$/.test(text) ? text : JSON.stringify(text))

/** npx installs a package into a folder of its own, whose package.json says what was asked for. */
function npxSpecOf(script: string): string {
  const folder = /^(.*[\\/]_npx[\\/][^\\/]+)[\\/]/.exec(script)?.[1]
  if (!folder) return NAME
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
    _npx?: { packages?: string[] }
    dependencies?: Record<string, string>
  }
  const source = manifest.dependencies?.[NAME] ?? ''
  const spec = /^(git|https?:)/.test(source) ? source : (manifest._npx?.packages?.[0] ?? NAME)
  // A token in the address of a repository must not get into a log.
  return spec.replace(/(?<=https?:\/\/)[^/]*@/, '')
}

export function invocationOf(script: string, env: NodeJS.ProcessEnv, cwd: string): string {
  if (env.npm_command === 'exec' && env.npm_lifecycle_script?.includes(NAME)) return `npx ${asWord(npxSpecOf(script))}`
  if (basename(script) === NAME && env.PATH?.split(delimiter).includes(dirname(script))) return NAME
  const way = relative(cwd, script)
  return `node ${asWord(way.length < script.length ? way : script)}`
}

/** Rewrites each call in a hint, such as `pages-to-app verify`, and leaves the name alone where it is a subject. */
export function withInvocation(text: string): string {
  const call = new RegExp(`(?<=\`|: )${NAME}(?= )`, 'g')
  return text.replace(call, () => invocationOf(process.argv[1] ?? NAME, process.env, process.cwd()))
}
