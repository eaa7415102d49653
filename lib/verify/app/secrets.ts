import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseEnv } from 'node:util'
import { globbySync } from 'globby'
import { readIfThere } from '../../project/disk.js'

/** A private environment variable. Its value is kept only as a pattern, so that it cannot be printed by mistake. */
export interface Secret {
  name: string
  pattern: RegExp
}

const ENV_FILES = ['.env', '.env.production', '.env.local', '.env.production.local']
// What a shell, a terminal or a package manager sets says nothing of the app.
const NOT_PRIVATE =
  /^(NEXT_PUBLIC_|npm_(package|lifecycle|config_user|command|exec|node)|XDG_|LC_|TERM|(OLD)?PWD$|(_|HOME|PATH|SHELL|USER|LOGNAME|LANG|INIT_CWD|NODE|NODE_ENV|TMPDIR|TEMP|TMP)$)/
const SECRET_NAME = /SECRET|PASS|TOKEN|KEY|PRIVATE|CREDENTIAL|SALT/i
const MIN_LENGTH = 6

/** A page has `production`, `3600000` or `http://localhost:3000` in it by chance. */
function isTelling(name: string, value: string): boolean {
  if (value.length < MIN_LENGTH || /^(https?:\/\/)?(localhost|127\.0\.0\.1|0\.0\.0\.0)(:\d+)?\/?$/.test(value))
    return false
  return SECRET_NAME.test(name) || !/^([a-z]{1,11}|[\d.]{1,11})$/i.test(value)
}

/** Matches a value also where HTML, a URL or JSON, which React nests in a script, has escaped its signs. */
function patternOf(value: string): RegExp {
  const source = value.replace(/[^a-z\d]/gi, (sign) => {
    const hex = sign.charCodeAt(0).toString(16).padStart(4, '0')
    const anyCase = hex.replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`)
    const entity = /["'&<>]/.test(sign) ? '|&#?\\w+;' : ''
    const whiteSpace = /\s/.test(sign) ? '|\\\\+[nrt]|\\+' : ''
    return `(?:\\\\{0,7}\\u${hex}|\\\\+u${anyCase}|%${anyCase.slice(2)}${entity}${whiteSpace})`
  })
  // A short value must not be found inside a longer word.
  const wordStart = String.raw`(?<=^|[^a-zA-Z\d]|\\[nrt]|\\u\w{4}|%\w\w)`
  return new RegExp(value.length < 12 ? `${wordStart}${source}(?![a-zA-Z\\d])` : source)
}

/** The private variables of `env`, and of the `.env` files that a production build reads in these folders. */
export function findSecrets(folders: string[], env: NodeJS.ProcessEnv): Secret[] {
  const files = folders.flatMap((folder) => ENV_FILES.map((name) => readIfThere(join(folder, name)) ?? ''))
  const entries = [...files.map((text) => parseEnv(text)), env].flatMap((variables) => Object.entries(variables ?? {}))
  const values = new Map<string, string | undefined>(entries)
  const expand = (value: string): string =>
    value.replace(/\\\$|\$\{?(\w+)\}?/g, (_, name?: string) => (name ? (values.get(name) ?? '') : '$'))
  const published = new Set(
    entries.flatMap(([name, value = '']) => (name.startsWith('NEXT_PUBLIC_') ? expand(value) : [])),
  )
  return entries.flatMap(([name, value = '']) =>
    [...new Set([value, expand(value)])]
      .filter((text) => !NOT_PRIVATE.test(name) && !published.has(text) && isTelling(name, text))
      // A certificate is told by its start, and a pattern has a size limit.
      .map((text) => ({ name, pattern: patternOf(text.slice(0, 4000)) })),
  )
}

/** The names of the secrets whose values are in the text. */
export const secretsIn = (text: string, secrets: Secret[]): string[] => [
  ...new Set(secrets.filter(({ pattern }) => pattern.test(text)).map(({ name }) => name)),
]

/** The names of those in the files that a build made for the browser. */
export function secretsInScripts(distDir: string, secrets: Secret[]): string[] {
  const files = globbySync('static/**/*.{js,css,json}', { cwd: distDir, absolute: true })
  return [...new Set(files.flatMap((file) => secretsIn(readFileSync(file, 'utf8'), secrets)))]
}
