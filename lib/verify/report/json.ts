import { hasDifference, outcomeOf, outcomeOfRoute, type Change, type Verification } from '../model.js'

const print = (report: object): string => `${JSON.stringify({ version: 1, ...report }, null, 2)}\n`

const withoutScreenshots = (change: Change): Change => ({ ...change, screenshots: undefined })

export function renderJson(verification: Verification): string {
  const { base, hasBrowser, routes, ...gaps } = verification
  return print({
    ok: !hasDifference(verification),
    base,
    browser: hasBrowser,
    routes: routes.map((route) => ({
      route: route.route,
      result: outcomeOfRoute(route),
      rendering: route.rendering,
      changes: route.changes,
      pages: route.pages.map(({ url, status, changes }) => ({
        url,
        result: outcomeOf(changes),
        status,
        changes: changes.map(withoutScreenshots),
      })),
    })),
    ...gaps,
  })
}

export const renderFailureJson = (failure: { side: string; stage: string; output: string }): string =>
  print({ ok: false, failure })
