import { checkPage, type Check, type Checked } from '../check-page.js'
import { inPool, TABS_AT_ONCE } from '../system/pool.js'
import type { Frontier } from './frontier.js'

/** Checks some URLs, several at a time. The results keep the order of the URLs, so that two runs find the same links. */
export async function checkPages(urls: string[], check: Check, onStart: (url: string) => void): Promise<Checked[]> {
  const results: Checked[] = []
  const size = check.viewer ? TABS_AT_ONCE : 6
  await inPool(urls.entries(), size, async ([index, url]) => {
    onStart(url)
    results[index] = await checkPage(url, check)
  })
  return results
}

/** Checks every URL that the frontier has or comes to have. */
export async function crawl(frontier: Frontier, check: Check, onStart: (url: string) => void): Promise<Checked[]> {
  const results: Checked[] = []
  for (let urls = frontier.take(); urls.length > 0; urls = frontier.take()) {
    const found = await checkPages(urls, check, onStart)
    for (const target of found.flatMap(({ targets }) => targets)) frontier.add(target)
    results.push(...found)
  }
  return results
}
