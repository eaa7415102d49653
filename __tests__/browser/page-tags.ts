import type { Page } from 'playwright-core'

/** The titles, metas and canonical link of served HTML's head, or of the whole live page. */
export function tagsOf(page: Page, html?: string): Promise<string[]> {
  return page.evaluate((source) => {
    const root = source ? new DOMParser().parseFromString(source, 'text/html').head : document
    const titles = source ? [...root.querySelectorAll('title')].map((title) => title.text) : [document.title]
    const others = [...root.querySelectorAll('meta[name], meta[property], link[rel=canonical]')].map((tag) => {
      const read = (...names: string[]) => names.map((name) => tag.getAttribute(name)).find(Boolean)
      return `${read('name', 'property', 'rel')}=${read('content', 'href')}`
    })
    return [...titles, ...others.filter((tag) => !/^(next-|old-viewport|robots=noindex)/.test(tag)).sort()]
  }, html)
}
