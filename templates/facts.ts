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
