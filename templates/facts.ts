// What a template may know of the app that it is written into. This file is never written: each test of a fact is
// folded away, with the branch that cannot run. `transforms/shared/helpers/facts.ts` computes them.
// The values here are those under which a template does the most, for tests that import it as it is.

/** Some page is still under `pages/`. */
export const HAS_PAGES = true as boolean

/** `next.config` sets a `basePath`, or may. */
export const HAS_BASE_PATH = true as boolean
