// Builds and serves a Next.js app from a throwaway copy, and opens it in a real browser.
import { execFile, execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { cp, mkdir, mkdtemp, rm } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { brotliDecompressSync } from 'node:zlib'
import { chromium } from 'playwright-core'
import type { Browser, Page } from 'playwright-core'

export const PROJECT_ROOT = resolve(import.meta.dirname, '../..')

// Turbopack does not follow a link to node_modules, so the copies sit below the folder that has it.
// To test another version of Next.js, set NEXT_INSTALL to a folder where that one is installed.
const SCRATCH = join(process.env.NEXT_INSTALL ?? PROJECT_ROOT, '.scratch')

const BROWSER_PATHS = [
  // It opens a context several times faster than the whole browser.
  '/usr/bin/chromium-headless-shell',
  '/usr/bin/chromium',
  '/usr/bin/chromium-browser',
  '/usr/bin/google-chrome',
  '/usr/bin/google-chrome-stable',
  '/opt/google/chrome/chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
]

export interface AppCopy {
  dir: string
  remove: () => Promise<void>
}

export interface Server {
  origin: string
  stop: () => Promise<void>
}

export interface Tab {
  page: Page
  /** Uncaught errors, hydration errors among them. */
  errors: string[]
  close: () => Promise<void>
}

export async function copyApp(source: string): Promise<AppCopy> {
  await mkdir(SCRATCH, { recursive: true })
  const dir = await mkdtemp(join(SCRATCH, `${basename(source)}-`))
  await cp(source, dir, { recursive: true, filter: (path) => !['node_modules', '.next'].includes(basename(path)) })
  return { dir, remove: () => rm(dir, { recursive: true, force: true, maxRetries: 3 }) }
}

/** Runs `next build`, and resolves with what it printed. */
export async function buildApp(dir: string): Promise<string> {
  try {
    const options = { cwd: dir, env: nextEnv(), maxBuffer: 2 ** 26 }
    return (await promisify(execFile)(process.execPath, [nextBin(dir), 'build'], options)).stdout
  } catch (error) {
    const { stdout = '', stderr = '' } = error as { stdout?: string; stderr?: string }
    throw new Error(`next build failed in ${dir}\n${stdout}\n${stderr}`, { cause: error })
  }
}

/** Runs `next start` on a free loopback port. */
export async function startApp(dir: string): Promise<Server> {
  const args = [nextBin(dir), 'start', '--hostname', '127.0.0.1', '--port', '0']
  const child = spawn(process.execPath, args, { cwd: dir, env: nextEnv(), stdio: ['ignore', 'pipe', 'pipe'] })
  const kill = (): boolean => child.kill('SIGKILL')
  process.once('exit', kill)
  const exited = once(child, 'exit').finally(() => process.off('exit', kill))

  let output = ''
  const origin = await new Promise<string>((found, failed) => {
    const read = (chunk: Buffer): void => {
      output += chunk.toString()
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec(output)
      if (address && output.includes('Ready')) found(address[0])
    }
    child.stdout.on('data', read)
    child.stderr.on('data', read)
    exited.then(() => failed(new Error(`next start ended early in ${dir}\n${output}`)), failed)
  })
  return {
    origin,
    async stop() {
      kill()
      await exited
    },
  }
}

/** Copies an app, lets `prepare` change the copy, then builds and starts it. `stop` also removes the copy. */
export async function serveApp(source: string, prepare?: (dir: string) => unknown): Promise<Server & { dir: string }> {
  const { dir, remove } = await copyApp(source)
  try {
    await prepare?.(dir)
    await buildApp(dir)
    const { origin, stop } = await startApp(dir)
    return { dir, origin, stop: () => stop().then(remove) }
  } catch (error) {
    await remove()
    throw error
  }
}

/** `CHROME_PATH` names another browser, or with the value `packaged` the one from npm. */
export async function launchBrowser(): Promise<Browser> {
  const installed = process.env.CHROMIUM || process.env.CHROME_PATH || BROWSER_PATHS.find((path) => existsSync(path))
  if (installed && installed !== 'packaged') return chromium.launch({ executablePath: installed })
  if (process.platform !== 'linux') {
    throw new Error('These tests need Chrome or Chromium. Install one, or set CHROME_PATH to its executable.')
  }
  return launchPackaged()
}

async function launchPackaged(): Promise<Browser> {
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
  return chromium.launch({
    executablePath: await packaged.executablePath(),
    args: ['--no-zygote', '--disable-gpu'],
    env,
  })
}

/** A tab with its own cookies and history that can reach only `origin`, against which `page.goto` resolves. */
export async function openTab(browser: Browser, origin: string): Promise<Tab> {
  const context = await browser.newContext({ baseURL: origin })
  context.setDefaultTimeout(15_000)
  await context.route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  )
  const page = await context.newPage()
  const errors: string[] = []
  page.on('pageerror', (error) => errors.push(error.message))
  return { page, errors, close: () => context.close() }
}

function nextBin(dir: string): string {
  return createRequire(join(dir, 'package.json')).resolve('next/dist/bin/next')
}

function nextEnv(): NodeJS.ProcessEnv {
  return { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1' }
}
