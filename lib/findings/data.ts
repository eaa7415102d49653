import type { Entry } from './entry.js'

export const DATA_FINDINGS = {
  'writes-response': {
    severity: 'blocker',
    meaning: 'The data function sets a header, a cookie or the status, or ends the response. A page under app/ cannot.',
    fix: 'Move that to `headers` in next.config, to the proxy (middleware) or to a route handler, and run again.',
  },
  'reads-raw-request': {
    severity: 'blocker',
    meaning:
      'The data function reads something that a page under app/ is not given, such as the body, the socket or the kind of request.',
    fix: 'Read it in a route handler or a server action, or take it from a header, and run again.',
  },
  'context-escapes': {
    severity: 'blocker',
    meaning: 'The request or the response reaches code that is not known to only read headers and cookies.',
    fix: 'Pass that code only the values that it needs, and run again.',
  },
  'multipart-post': {
    severity: 'blocker',
    meaning: 'A form posts multipart data to the page. Under app/ that is taken for a Server Action, and fails.',
    fix: 'Post it to an API route that redirects to the page, and run again.',
  },
  'props-plugin': {
    severity: 'blocker',
    meaning: 'A plugin lets the props hold a value that is not JSON. It works only under pages/.',
    fix: 'Return the value as a string or a plain object, rebuild it in the component, and run again.',
  },
  'preview-data': {
    severity: 'blocker',
    meaning: 'The data function reads `previewData`. The App Router has draft mode, which carries no data.',
    fix: 'Keep the data in a cookie of your own, read `draftMode`, and run again.',
  },
  'redirect-status': {
    severity: 'blocker',
    meaning: 'A page under app/ redirects only with 307 or 308.',
    fix: 'Use `permanent`, or move the redirect to next.config or the proxy (middleware), and run again.',
  },
  'computed-segment-config': {
    severity: 'blocker',
    meaning: "`fallback` must be one literal under app/, and the result of `getStaticProps` must be the app's own.",
    fix: 'Return a constant `fallback`, or build the result in the app, and run again.',
  },
  'initial-props-in-browser': {
    severity: 'blocker',
    meaning: '`getInitialProps` depends on running in the browser. Under app/ it would run only on the server.',
    fix: 'Move that part to an effect, and run again.',
  },
  'unreadable-data-function': {
    severity: 'blocker',
    meaning: 'The data function is declared in a way that cannot be called from a server page.',
    fix: 'Export it from the page as `getServerSideProps` or `getStaticProps`, and run again.',
  },
  'redux-wrapper': {
    severity: 'blocker',
    meaning: 'The state that next-redux-wrapper loads for the page could not reach the store as it did.',
    fix: 'Use only `getServerSideProps` and `getStaticProps` of the wrapper, use the store from inside the page, and run again.',
  },
  'memoised-call': {
    severity: 'blocker',
    meaning: "React's `cache` did nothing under pages/. Under app/, a second call would get the answer of the first.",
    fix: 'Call the function once and keep its result, or call one that is not inside `cache`, and run again.',
  },
  'caching-wakes-up': {
    severity: 'blocker',
    meaning: 'A setting that did not affect the route under pages/ would change how it is cached under app/.',
    fix: 'Remove the setting, or keep it to the routes that are meant to have it, and run again.',
  },
  'stale-time-reset': {
    severity: 'notice',
    meaning: '`staleTimes.dynamic` did nothing under pages/. Under app/ it would show per-request pages from a cache.',
    fix: 'Nothing. Set it again if a visitor may see a page that old, also after signing out.',
  },
  'session-not-renewed': {
    severity: 'notice',
    meaning: '`getServerSession` also extended the session cookie. A page under app/ cannot set a cookie.',
    fix: 'Nothing, if the app renders `SessionProvider`, whose requests to /api/auth/session still extend it.',
  },
  'initial-props-on-server': {
    severity: 'notice',
    meaning: '`getInitialProps` ran in the browser on navigation. It now always runs on the server.',
    fix: 'Check that the server can reach all that it fetches, and that it relies on no cookie that the browser added.',
  },
  'data-in-layout': {
    severity: 'notice',
    meaning:
      'Every page ran this only to give `_app` some headers. It now runs once for each document, also for a 404.',
    fix: 'Nothing. If it comes to read a cookie or the route, call it from the pages, since a click does not run it.',
  },
  'header-moved': {
    severity: 'notice',
    meaning:
      'A page under app/ cannot set a header. This constant one is now in next.config, or is what Next.js sends.',
    fix: 'Nothing. Change it in next.config from now on: a `res.setHeader` that is left in shared code does nothing.',
  },
  'revalidate-shortened': {
    severity: 'notice',
    meaning: 'The route has one `revalidate`, that of its usual result. This result had a longer one, or none.',
    fix: 'Nothing, unless this result is costly to make again.',
  },
  'revalidated-on-demand': {
    severity: 'notice',
    meaning:
      '`res.revalidate` refreshes this route, now under app/. That works with `next start`, but is not documented.',
    fix: 'Try it on your host, or call `revalidatePath` from a route handler.',
  },
  'fallback-blocks': {
    severity: 'notice',
    meaning: '`fallback: true` showed a placeholder while a new path rendered. The first visit now waits for the page.',
    fix: 'Add a `loading` file if the wait matters. It turns the 404s and redirects of the route into 200s.',
  },
} as const satisfies Record<string, Entry>
