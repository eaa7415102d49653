import { createRequire } from 'node:module'
import { delimiter, dirname, join } from 'node:path'
import { readIfThere } from '../../project/disk.js'
import { isRecord, withoutBom } from '../../project/manifest.js'
import { withoutGitLocation } from '../copy/git.js'
import { startProcess, type Running } from '../system/processes.js'

export const foldersUpFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))]

function manifestOf(dir: string): Record<string, unknown> {
  try {
    const json: unknown = JSON.parse(withoutBom(readIfThere(join(dir, 'package.json')) ?? '{}'))
    return isRecord(json) ? json : {}
  } catch {
    // Next.js reports it, with the line.
    return {}
  }
}

export function scriptOf(dir: string, name: string): string | undefined {
  const { scripts } = manifestOf(dir)
  return isRecord(scripts) && typeof scripts[name] === 'string' ? scripts[name] : undefined
}

/** A shell command that runs the installed Next.js. */
export const nextCommand = (dir: string): string =>
  `"${process.execPath}" "${createRequire(join(dir, 'package.json')).resolve('next/dist/bin/next')}"`

// What `npx` or a test runner set for this process would mislead the app. Next.js sets NODE_ENV by itself.
const INHERITED = /^(NODE_ENV|FORCE_COLOR|PORT|npm_(package|lifecycle)_.*|npm_config_(local_prefix|call|package|yes))$/

const QUIET = {
  NO_COLOR: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  // A daemon would outlive the run, and pnpm would take a copied node_modules for a stale one.
  TURBO_DAEMON: 'false',
  NX_DAEMON: 'false',
  npm_config_verify_deps_before_run: 'false',
  pnpm_config_verify_deps_before_run: 'false',
  npm_config_update_notifier: 'false',
}

/** Runs a command as a package manager runs the script `name`. None is called: it might install, or download itself. */
export function startScript(dir: string, name: string, command: string, extraEnv: NodeJS.ProcessEnv = {}): Running {
  const inherited = Object.entries(withoutGitLocation(process.env)).filter(([key]) => !INHERITED.test(key))
  const pathKey = inherited.find(([key]) => key.toUpperCase() === 'PATH')?.[0] ?? 'PATH'
  const bins = foldersUpFrom(dir).map((folder) => join(folder, 'node_modules/.bin'))
  const manifest = manifestOf(dir)
  const env = {
    ...Object.fromEntries(inherited),
    ...QUIET,
    [pathKey]: [...bins, process.env[pathKey], dirname(process.execPath)].filter(Boolean).join(delimiter),
    PWD: dir,
    INIT_CWD: dir,
    npm_lifecycle_event: name,
    npm_package_json: join(dir, 'package.json'),
    npm_package_name: manifest.name as string | undefined,
    npm_package_version: manifest.version as string | undefined,
    ...extraEnv,
  }
  return startProcess(command, { cwd: dir, env })
}
