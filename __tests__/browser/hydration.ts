import type { Page } from 'playwright-core'

/** Waits until React has taken over every link and button, which a quiet network does not show on a slow machine. */
export async function hydrated(page: Page): Promise<void> {
  await page.waitForLoadState('networkidle')
  await page.waitForFunction(() =>
    [...document.querySelectorAll('a, button')].every((element) =>
      Object.keys(element).some((key) => key.startsWith('__reactProps')),
    ),
  )
  await page.evaluate(() => new Promise((idle) => requestIdleCallback(idle, { timeout: 500 })))
}

export async function openHydrated(page: Page, url: string): Promise<void> {
  await page.goto(url)
  await hydrated(page)
}
