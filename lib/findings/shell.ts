import type { Entry } from './entry.js'

export const SHELL_FINDINGS = {
  'app-shape': {
    severity: 'blocker',
    meaning: '`_app` does something with its props that a shell, which is given only `children`, cannot do.',
    fix: 'Write out in `_app` what the named code does with `Component`, or give it the page as `children`, and run again.',
  },
  'app-wrapper': {
    severity: 'blocker',
    meaning: '`_app` is wrapped in a higher-order component that may depend on the Pages Router.',
    fix: "Replace it with the library's provider, rendered inside `_app`, and run again.",
  },
  'app-initial-props': {
    severity: 'blocker',
    meaning: '`_app` has a `getInitialProps` that cannot run as server code under `app/`, or not for this page.',
    fix: 'Move what the message names out of the function, into the pages, the shell or middleware, and run again.',
  },
  'app-props-once': {
    severity: 'notice',
    meaning: 'The root layout calls the `getInitialProps` of `_app` on the server, once for each document.',
    fix: 'Call `router.refresh()` after anything that changes its data, such as signing in.',
  },
  'app-props-per-page': {
    severity: 'notice',
    meaning:
      'The `getInitialProps` of `_app` runs on the server on every navigation, where it often ran in the browser.',
    fix: 'Export each new page through `withAppProps`. For one that is not, it runs only on a document load, as for /404.',
  },
  'location-in-render': {
    severity: 'blocker',
    meaning: 'Under `app/` a page renders before the address bar changes, so `location` is still the page before.',
    fix: 'Read it in an effect, or pass in what `usePathname` or `useSearchParams` gives, and run again.',
  },
  'history-write': {
    severity: 'blocker',
    meaning:
      'The App Router follows `history.replaceState` and `pushState`, so the query that the route reads would change.',
    fix: 'Pass `window.history.state` as the first argument, or an object that spreads it, and run again.',
  },
  'search-seeds-state': {
    severity: 'blocker',
    meaning:
      'The page keeps its first search in state. A link from `pages/` would load a document, which has none at first.',
    fix: 'Move the page that links to it in the same run, or set the state in an effect that lists the value.',
  },
  'layout-renders-once': {
    severity: 'notice',
    meaning: '`_app` rendered again on every navigation. A layout does not, so what this class read can go stale.',
    fix: 'Render it from a component that calls `usePathname()`.',
  },
  'app-setup': {
    severity: 'notice',
    meaning: 'A data function relies on setup at the top of `_app`, which a Server Component cannot run.',
    fix: 'Move the setup to a module that has no client code, and import that where the data is loaded.',
  },
  'app-reads-page-props': {
    severity: 'blocker',
    meaning: '`_app` reads a prop that this page may supply, and the page cannot pass it to the shell in time.',
    fix: 'Use the value in the page, or have `_app` load it in the browser, and run again.',
  },
  'page-reads-app-props': {
    severity: 'blocker',
    meaning: 'The page may read a prop that `_app` gives it, in a way that cannot be turned into a context.',
    fix: 'Pass the value through a context, and run again.',
  },
  'page-static': {
    severity: 'blocker',
    meaning: '`_app` reads a static prop of the page, such as `getLayout` or `auth`, whose effect cannot be kept.',
    fix: 'Assign it to the exported component at the top level of the page, from imported code, and run again.',
  },
  'page-settings': {
    severity: 'notice',
    meaning:
      'A static prop that is no layout is now a row of `PAGE_SETTINGS` in the shell. A static of a new page is not read.',
    fix: 'Give each new page that needs the setting a row there.',
  },
  'status-below-wrapper': {
    severity: 'blocker',
    meaning:
      'The page can redirect or answer 404, which under `app/` it does only if the wrappers above it let it render.',
    fix: 'Move the wrapper from `_app` or the layout into the pages that need it, or redirect in middleware, and run again.',
  },
  'layout-state': {
    severity: 'notice',
    meaning: 'A layout that kept its state from page to page is now mounted again on these routes.',
    fix: 'If its state matters, have it read what differs from a hook, and render it in one `layout` file.',
  },
  'error-layout': {
    severity: 'notice',
    meaning: 'Under `app/` the page for a server error is shown without the layout that `_app` chose for it.',
    fix: 'Render the layout in `error`, if it can do without the providers of the shell.',
  },
  'page-transition': {
    severity: 'notice',
    meaning: 'Under `app/` the page that leaves is replaced at once, so it no longer animates out.',
    fix: 'To animate the exit again, use view transitions.',
  },
  'exit-animation': {
    severity: 'blocker',
    meaning:
      'Under `app/` the page that leaves is replaced at once, so its exit would show the new page, or never end.',
    fix: 'Take the wrapper away from around the page, and run again.',
  },
} as const satisfies Record<string, Entry>
