import type { Side } from '../app/side.js'
import { changeOf } from '../compare/lines.js'
import type { Change, Pair } from '../model.js'
import { request, type Headers } from './request.js'

const MAX_FILES = 50

/** The URLs in `/sitemap.xml`, in the sitemaps that robots.txt names, and in those that they list in turn. */
async function readSitemap(side: Side, headers: Headers, mayAct: (url: string) => boolean): Promise<Set<string>> {
  const download = async (path: string): Promise<string> => {
    const { status, type, text } = await request(side, path, headers)
    return status[0] === '200' && type[0] !== 'text/html' ? text.join('\n') : ''
  }
  const files = new Set([`${side.build.basePath}/sitemap.xml`])
  // A sitemap is named by its address in production. Only its path is used, on this side's own server.
  const addFile = (address: string): void => {
    const path = URL.canParse(address) ? new URL(address).pathname : undefined
    if (path && !mayAct(path) && files.size < MAX_FILES) files.add(path)
  }
  const robots = await download(`${side.build.basePath}/robots.txt`)
  for (const [, address] of robots.matchAll(/^sitemap:\s*(\S+)/gim)) addFile(address!)
  const urls = new Set<string>()
  for (const file of files) {
    const xml = await download(file)
    for (const [, address] of xml.matchAll(/<loc>\s*(?:<!\[CDATA\[)?([^<\s]+?)(?:\]\]>)?\s*<\/loc>/g)) {
      if (xml.includes('<sitemapindex')) addFile(address!)
      else urls.add(address!)
    }
  }
  return urls
}

/** A script that lists the files of `pages/` still runs after a migration, and writes a sitemap with nothing in it. */
export async function compareSitemaps(
  sides: Pair<Side>,
  headers: Headers,
  mayAct: (url: string) => boolean,
): Promise<Change[]> {
  const [before, after] = await Promise.all(
    [sides.before, sides.after].map((side) => readSitemap(side, headers, mayAct)),
  )
  const onlyIn = (one: Set<string>, other: Set<string>): string[] => [...one].filter((url) => !other.has(url)).sort()
  const lines = { before: onlyIn(before!, after!), after: onlyIn(after!, before!) }
  return before!.size === 0
    ? changeOf('sitemap', 'gain', 'is there where there was none', lines)
    : changeOf('sitemap', 'difference', 'lists other URLs', lines)
}
