import type { Entry } from './entry.js'

export const API_FINDINGS = {
  'api-wrapped': {
    severity: 'blocker',
    meaning: 'The API route is not a plain function in its own file: it is wrapped, re-exported, or has no handler.',
    fix: "Use the wrapper's version for route handlers, or leave the route in `pages/api`.",
  },
  'api-passes-on': {
    severity: 'blocker',
    meaning: 'The API route hands `req` or `res` to other code, which expects the objects of Node.js.',
    fix: 'Pass the values that the code needs, respond in the handler itself, and run again.',
  },
  'api-node-feature': {
    severity: 'blocker',
    meaning: 'The API route streams, reads the raw body, or uses something else that a route handler does differently.',
    fix: 'Write the route handler by hand, or leave the route in `pages/api`.',
  },
  'api-control-flow': {
    severity: 'blocker',
    meaning: 'The API route responds from a callback, or goes on after responding in a way that `after` cannot repeat.',
    fix: 'Await the work, `return` each response, and run again.',
  },
  'api-imports': {
    severity: 'blocker',
    meaning: 'Other code depends on the file of the API route, or the route imports code that cannot follow it.',
    fix: 'Move what is shared to a module of its own, and run again.',
  },
  'api-config': {
    severity: 'blocker',
    meaning:
      "A setting of the app would treat the API route differently as a route handler, or its new path can't be used.",
    fix: 'Change the setting and run again, or leave the route in `pages/api`.',
  },
  'api-not-found-page': {
    severity: 'blocker',
    meaning: 'The API routes would be the first thing in `app/`, and then Next.js ignores the 404 page of `pages/`.',
    fix: 'Move at least one page with `routes`, which brings the 404 page along, and run again.',
  },
  'api-bare-not-found': {
    severity: 'notice',
    meaning: 'Now that `app/` exists, Next.js shows its own 404 page without `_app` and `_document` around it.',
    fix: 'Move a page with `routes`, whose root layout then surrounds it.',
  },
  'api-no-answer': {
    severity: 'notice',
    meaning: 'Some requests to the API route got no answer, and hung. They now get an error status.',
    fix: 'Return a response on every path.',
  },
  'api-differences': {
    severity: 'notice',
    meaning:
      'A route handler is loaded by `next build`. It sends no `ETag`, no `charset` with `Response.json`, and an empty 500 when it throws.',
    fix: 'Give the build the variables that its modules read when they load, and check the clients that rely on the rest.',
  },
} as const satisfies Record<string, Entry>
