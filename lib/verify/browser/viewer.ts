import type { Browser, BrowserContext } from 'playwright-core'
import type { Side } from '../app/side.js'
import type { Headers } from '../crawl/request.js'
import type { Shown } from '../model.js'
import { openGate } from './gate.js'
import { look, VIEWPORT } from './look.js'
import { openTab, type Tab } from './tab.js'

type Target = Pick<Side, 'origin' | 'neutral'> & { build: Pick<Side['build'], 'assetPrefix' | 'basePath'> }

export interface Viewer {
  view: (side: Target, url: string) => Promise<Shown>
  /** A fresh tab, which the caller closes. */
  open: (side: Target) => Promise<Tab>
  isAllowed: (url: URL) => boolean
  blockedOrigins: Set<string>
  close: () => Promise<void>
}

/** A cookie goes into the browser's jar, where the app's scripts can read it. */
async function addCookies(context: BrowserContext, origin: string, header = ''): Promise<void> {
  for (const [, name, value] of header.matchAll(/([^=;\s]+)=([^;]*)/g)) {
    const secure = /^__(Secure|Host)-/.test(name!)
    await context.addCookies([
      { name: name!, value: value!.trim(), domain: new URL(origin).hostname, path: '/', secure },
    ])
  }
}

/** The files under an `assetPrefix` on a CDN are those of this build, which no CDN has yet. */
async function serveAssets(context: BrowserContext, { origin, build }: Target): Promise<void> {
  if (!/^(https?:)?\/\//.test(build.assetPrefix)) return
  const prefix = `${new URL(build.assetPrefix, origin).href.replace(/\/$/, '')}/_next/`
  await context.route(
    (url) => url.href.startsWith(prefix),
    async (route) => {
      try {
        const url = `${origin}${build.basePath}/_next/${route.request().url().slice(prefix.length)}`
        const response = await fetch(url, { redirect: 'manual' })
        const headers = {
          'content-type': response.headers.get('content-type') ?? '',
          'access-control-allow-origin': '*',
        }
        await route.fulfill({ status: response.status, headers, body: Buffer.from(await response.arrayBuffer()) })
      } catch {
        await route.abort().catch(() => {})
      }
    },
  )
}

/** Shows pages in tabs that send only GETs, and reach only the app and `allowedOrigins`, where `*` is any. */
export async function openViewer(
  browser: Browser,
  { cookie, ...headers }: Headers,
  allowedOrigins: string[],
): Promise<Viewer> {
  const origins = new Set<string>()
  const blockedOrigins = new Set<string>()
  const isAllowed = ({ origin }: URL): boolean => allowedOrigins.includes('*') || allowedOrigins.includes(origin)
  const gate = await openGate({ origins, headers, allows: isAllowed })

  async function open(side: Target): Promise<Tab> {
    origins.add(side.origin)
    const tab = await openTab(browser, side.origin, {
      allows(other) {
        if (!isAllowed(other) && other.protocol.startsWith('http')) blockedOrigins.add(other.origin)
        return isAllowed(other)
      },
      // Without this rule the browser goes round a proxy for a loopback address.
      proxy: { server: gate.origin, bypass: '<-loopback>' },
      viewport: VIEWPORT,
      reducedMotion: 'reduce',
      serviceWorkers: 'block',
      acceptDownloads: false,
    })
    const context = tab.page.context()
    // The gate cannot see the method inside a tunnel.
    await context.route(
      (other) => other.protocol === 'https:' && isAllowed(other),
      (route) => (route.request().method() === 'GET' ? route.fallback() : route.abort()),
    )
    await serveAssets(context, side)
    await addCookies(context, side.origin, cookie)
    return tab
  }

  async function view(side: Target, url: string): Promise<Shown> {
    const tab = await open(side)
    try {
      return await look(tab, side, url)
    } finally {
      await tab.close()
    }
  }
  return { view, open, isAllowed, blockedOrigins, close: gate.stop }
}
