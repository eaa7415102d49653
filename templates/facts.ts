// What a template may know of the app that it is written into. This file is never written: each test of a fact is
// folded away, with the branch that cannot run. `transforms/shared/helpers/facts.ts` computes them.
// The values here are those under which a template does the most, for tests that import it as it is.

/** Some page is still under `pages/`. */
export const HAS_PAGES = true as boolean

/** `next.config` sets a `basePath`, or may. */
export const HAS_BASE_PATH = true as boolean

/** The app depends on redux-persist. */
export const HAS_REDUX_PERSIST = true as boolean

/** A data function may fill the store of next-redux-wrapper. */
export const LOADS_STORE_STATE = true as boolean

/** The root layout gives the shell the props of the page. */
export const SHARES_PAGE_PROPS = true as boolean

/** The app's own code uses the `Head` helper, whose tags would outrank a plain one. */
export const HAS_HEAD_HELPER = true as boolean

/** A route that is rendered for each request runs the `query` helper, or may once it moves. */
export const HAS_SERVED_SEARCH = true as boolean

/** Some page is in a `(late-query)` folder, or may be once it moves. */
export const HAS_LATE_QUERY = true as boolean

/** Some code reads `asPath`. */
export const HAS_AS_PATH = true as boolean

/** A plugin has superjson carry the props of data functions. */
export const HAS_SUPERJSON = false as boolean

/** `next.config` sets `trailingSlash`, or may. */
export const HAS_TRAILING_SLASH = true as boolean

/** A push may lead to the URL on screen, and the app may be on Next.js 15, which would not load its data again. */
export const MUST_REFRESH_SAME_URL = true as boolean

/** The root layout renders `<NavigationTracker />`, or will. */
export const HAS_TRACKER = true as boolean

/** Something listens to `navigationEvents`. */
export const HAS_LISTENERS = true as boolean

/** Something listens for more than the completion of a navigation. */
export const HEARS_START = true as boolean

/** Something listens for `routeChangeError`, or may cancel. */
export const HEARS_ERRORS = true as boolean

/** Something listens for hash changes or `beforeHistoryChange`, or for events that cannot be told. */
export const HEARS_EVERY_EVENT = true as boolean

/** A package under `app/` shows a progress bar from `Router.events`. */
export const HAS_PROGRESS_PACKAGE = true as boolean

/** A package under `app/` counts a change of the hash as a page view. */
export const PACKAGE_HEARS_HASH = true as boolean

/** The app calls `beforePopState`. */
export const GUARDS_BACK = true as boolean

/** A listener may refuse a navigation. */
export const MAY_CANCEL = true as boolean

/** Some code of the app sets `shallow`. */
export const USES_SHALLOW = true as boolean

/** A listener may also read whether a navigation is shallow. */
export const READS_SHALLOW = true as boolean

/** Back and Forward must tell a shallow entry: for such a listener, or because a page with data makes them. */
export const MARKS_SHALLOW = true as boolean

/** A listener that refuses Back may put the URL back. */
export const RESTORES_URL = true as boolean

/** The app uses the router outside components. */
export const HAS_SINGLETON = true as boolean

/** It does more with that router than `push` and `replace`. */
export const SINGLETON_DOES_MORE = true as boolean

/** The app calls `prefetch` on the helper's router. */
export const CALLS_PREFETCH = true as boolean

/** A push may be given a URL object or an `as`, which are resolved from the current route. */
export const RESOLVES_PUSHES = true as boolean

/** A link or a push of the helpers may lead to an API route. */
export const LEADS_TO_API = true as boolean

/** Code that is passed the router may take more from it than what describes the URL. */
export const NEEDS_WHOLE_ROUTER = true as boolean

/** The helper's Link may have to navigate in place of next/link: it can be cancelled, is shallow, or leads to an API route. */
export const LINK_NAVIGATES = true as boolean

/** Such a link is given nothing but finished strings. It leaves a later URL object to next/link, and says so. */
export const LINK_GETS_ONLY_STRINGS = false as boolean

/** The helper's Link needs its href as the string that the Pages Router made of it. */
export const FORMATS_HREFS = true as boolean

/** Some href of it may be more than a finished string, or an object with a path, a query and a hash. */
export const TAKES_ANY_HREF = true as boolean

/** Its href may have no pathname, and take the params of the current route. */
export const RESOLVES_HREFS = true as boolean

/** Something asks whether such a link is pending. */
export const READS_LINK_STATUS = true as boolean

/** The app has `typedRoutes`. Without it, a cast to the `Route` of Next.js is left out, as linters call it needless. */
export const HAS_TYPED_ROUTES = true as boolean

/** The app is in TypeScript, and has no types for the `preinit` of react-dom. */
export const LACKS_PREINIT_TYPES = true as boolean

/** A `<Head>` sets the viewport. One that is added later without this still wins, as the later of two tags. */
export const HEAD_HAS_VIEWPORT = true as boolean

/** A `<Head>` has styles, which came before the app's CSS. Those that are added later without this come after it. */
export const HEAD_HAS_STYLES = true as boolean

/** The routes are in a `[locale]` folder. False here, since only such an app has the `I18N` variable that it needs. */
export const HAS_LOCALES = false as boolean
