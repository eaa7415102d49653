import type { Rewrite } from '../helpers/rewrite.js'
import type { Helper } from '../helpers/templates.js'

/** The helper that exports each hook. A plain one has none, and comes from `next/navigation`. */
const HELPERS = {
  useParams: undefined,
  usePathname: undefined,
  useSearchParams: undefined,
  useRouteParams: 'navigation/params',
  useHydratedParams: 'navigation/hydrated-params',
  useQueryValue: 'navigation/query',
  useRouteQuery: 'navigation/query',
  useSafeSearchParams: 'navigation/query',
  useSearchQuery: 'navigation/search-query',
  useAsPath: 'navigation/query',
  useIsHydrated: 'navigation/query',
  useIsReady: 'navigation/query',
  useRoutePattern: 'navigation/route',
  useMatchedRoute: 'navigation/route',
  useIsFallback: 'navigation/pages-state',
  useIsPreview: 'navigation/pages-state',
  useLocale: 'navigation/pages-state',
} satisfies Record<string, Helper | undefined>

/** A hook that tells something of the current URL. */
export type UrlHook = keyof typeof HELPERS

export const helperOf = (hook: UrlHook): Helper | undefined => HELPERS[hook]

/** Imports the hook, and returns its local name. */
export function importHook(rewrite: Rewrite, hook: UrlHook): string {
  const helper = helperOf(hook)
  return helper ? rewrite.helper(helper, hook) : rewrite.imports.add('next/navigation', hook)
}
