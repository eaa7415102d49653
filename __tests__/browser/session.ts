import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest'
import { launchBrowser, openTab, PROJECT_ROOT, serveApp, type Server, type Tab } from './harness.js'

/** Serves one of the sample apps for a whole file. Each test gets a new tab, in which nothing may throw. */
export function sessionOn(app: string, prepare: (dir: string) => unknown) {
  const session = {} as { server: Server & { dir: string }; browser: Browser; tab: Tab }
  beforeAll(async () => {
    session.server = await serveApp(join(PROJECT_ROOT, '__testfixtures__/apps', app), prepare)
    session.browser = await launchBrowser()
  })
  afterAll(async () => {
    await session.browser?.close()
    await session.server?.stop()
  })
  beforeEach(async () => {
    session.tab = await openTab(session.browser, session.server.origin)
  })
  afterEach(async () => {
    await session.tab.close()
    expect(session.tab.errors).toEqual([])
  })
  return session
}
