import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { homedir } from 'node:os'
import { delimiter, join, resolve } from 'node:path'
import type { Browser, BrowserType, LaunchOptions } from 'playwright-core'
import { Refusal } from '../../run/refusal.js'
import { sweepLast } from '../system/leftovers.js'

// The headless shell opens a tab several times faster than the whole browser.
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
]

function usualPlaces(): string[] {
  const { PROGRAMFILES, 'PROGRAMFILES(X86)': programs32, LOCALAPPDATA } = process.env
  const windows = [PROGRAMFILES, programs32, LOCALAPPDATA].flatMap((folder) => folder ?? [])
  const mac = ['/Applications', join(homedir(), 'Applications')]
  return [
    '/opt/google/chrome/chrome',
    ...['Google Chrome', 'Chromium'].flatMap((name) =>
      mac.map((folder) => `${folder}/${name}.app/Contents/MacOS/${name}`),
    ),
    ...['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap((program) =>
      windows.map((folder) => join(folder, program)),
    ),
  ]
}

/** The browser that `CHROME_PATH` names, or else an installed Chrome or Chromium. */
export function findBrowser(): string | undefined {
  const { CHROME_PATH, PATH = '' } = process.env
  if (CHROME_PATH && !existsSync(CHROME_PATH))
    throw new Refusal(`CHROME_PATH names ${CHROME_PATH}, which does not exist.`)
  const folders = PATH.split(delimiter).filter(Boolean)
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)))
  return CHROME_PATH || [...onPath, ...usualPlaces()].find((path) => existsSync(path))
}

/** Playwright is optional, so it may be beside this package or among the app's own. */
function loadPlaywright(dir: string): BrowserType {
  for (const from of [import.meta.url, resolve(dir, 'package.json'), resolve('package.json')]) {
    for (const name of ['playwright-core', 'playwright', '@playwright/test']) {
      try {
        return (createRequire(from)(name) as { chromium: BrowserType }).chromium
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error
      }
    }
  }
  throw new Refusal('--browser needs playwright-core. Install it in the app: npm install --save-dev playwright-core')
}

export async function launchBrowser(dir: string, options: LaunchOptions = {}): Promise<Browser> {
  const chromium = loadPlaywright(dir)
  const executablePath = options.executablePath ?? findBrowser() ?? chromium.executablePath()
  if (!existsSync(executablePath)) {
    throw new Refusal(
      '--browser needs Chrome or Chromium, and found neither. Install one, or run ' +
        '`npx playwright-core install chromium`, or set CHROME_PATH to its executable.',
    )
  }
  try {
    return await chromium.launch({ ...options, executablePath })
  } catch (error) {
    const cause = (error as Error).message.split('\n').slice(0, 12).join('\n')
    throw new Refusal(`The browser ${executablePath} does not start. CHROME_PATH can name another.\n${cause}`)
  } finally {
    sweepLast()
  }
}
