// Builds and serves a Next.js app from a throwaway copy, and opens it in a real browser.
import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { appendFile, cp, mkdir, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import type { Browser, LaunchOptions } from 'playwright-core'
import { buildApp } from '../../lib/verify/app/build.js'
import { startApp } from '../../lib/verify/app/start.js'
import { findBrowser, launchBrowser as launch } from '../../lib/verify/browser/find.js'
import type { Server } from '../../lib/verify/system/loopback.js'

export { openTab, type Tab } from '../../lib/verify/browser/tab.js'
export type { Server }

export const PROJECT_ROOT = resolve(import.meta.dirname, '../..')

// Turbopack does not follow a link to node_modules, so the copies sit below the folder that has it.
// To test another version of Next.js, set NEXT_INSTALL to a folder where that one is installed.
const SCRATCH = join(process.env.NEXT_INSTALL ?? PROJECT_ROOT, '.scratch')

export interface AppCopy {
  dir: string
  remove: () => Promise<void>
}

export async function copyApp(source: string): Promise<AppCopy> {
  await mkdir(SCRATCH, { recursive: true })
  const dir = await mkdtemp(join(SCRATCH, `${basename(source)}-`))
  await cp(source, dir, { recursive: true, filter: (path) => !['node_modules', '.next'].includes(basename(path)) })
  return { dir, remove: () => rm(dir, { recursive: true, force: true, maxRetries: 3 }) }
}

/** A throwaway app needs no cache, source maps or compression. The type check takes as long as the rest of a build. */
export async function skipWhatNoTestReads(dir: string, checksTypes = false): Promise<void> {
  if (process.env.NEXT_INSTALL) return
  // Without one, the project's own would make the config an ES module.
  if (!existsSync(join(dir, 'package.json'))) await appendFile(join(dir, 'package.json'), '{}')
  const lean = {
    compress: false,
    typescript: { ignoreBuildErrors: !checksTypes },
    experimental: { turbopackFileSystemCacheForBuild: false, turbopackSourceMaps: false },
  }
  await appendFile(join(dir, 'next.config.js'), `\nObject.assign(module.exports, ${JSON.stringify(lean)})\n`)
}

/** Copies an app, lets `prepare` change the copy, then builds and starts it. `stop` also removes the copy. */
export async function serveApp(
  source: string,
  prepare?: (dir: string) => unknown,
  { checksTypes = false } = {},
): Promise<Server & { dir: string }> {
  const { dir, remove } = await copyApp(source)
  try {
    await prepare?.(dir)
    await skipWhatNoTestReads(dir, checksTypes)
    await buildApp(dir)
    const { origin, stop } = await startApp(dir, '127.0.0.1')
    return { dir, origin, stop: () => stop().then(remove) }
  } catch (error) {
    await remove()
    throw error
  }
}

/** `CHROME_PATH` names another browser, or with the value `packaged` the one from npm. */
export async function browserOptions(): Promise<LaunchOptions> {
  const installed = process.env.CHROME_PATH === 'packaged' ? undefined : findBrowser()
  if (installed) return { executablePath: installed }
  if (process.platform !== 'linux') {
    throw new Error('These tests need Chrome or Chromium. Install one, or set CHROME_PATH to its executable.')
  }
  return unpackBrowser()
}

export const launchBrowser = async (): Promise<Browser> => launch(PROJECT_ROOT, await browserOptions())

async function unpackBrowser(): Promise<LaunchOptions> {
  const { default: packaged } = await import('@sparticuz/chromium')
  // It unpacks its system libraries only on AWS Lambda, and a bare Linux lacks them too.
  const archive = join(PROJECT_ROOT, 'node_modules/@sparticuz/chromium/bin/al2023.tar.br')
  const libraries = join(PROJECT_ROOT, 'node_modules/.cache/chromium')
  if (!existsSync(join(libraries, 'lib'))) {
    await mkdir(libraries, { recursive: true })
    execFileSync('tar', ['-x'], { cwd: libraries, input: brotliDecompressSync(readFileSync(archive)) })
  }
  const env = { ...process.env, LD_LIBRARY_PATH: join(libraries, 'lib'), FONTCONFIG_PATH: join(tmpdir(), 'fonts') }
  // Its own flags include --single-process, under which closing a context ends the browser.
  return { executablePath: await packaged.executablePath(), args: ['--no-zygote', '--disable-gpu'], env }
}
