import type { Entry } from './entry.js'

export const BOUNDARY_FINDINGS = {
  'unsplittable-page': {
    severity: 'blocker',
    meaning: 'The file must be divided into a server part and a client part, and something in it belongs to both.',
    fix: 'Give the server code and the component each their own copy, or move it to a module of its own, and run again.',
  },
  'imports-staying-page': {
    severity: 'blocker',
    meaning: 'The route imports a page that stays under pages/. Under app/ nothing would strip its data function.',
    fix: 'Move both routes in one run, or move what they share out of the page.',
  },
  'client-code-on-server': {
    severity: 'blocker',
    meaning: 'A data function or other server code uses something that under app/ only a client module may import.',
    fix: 'Load the data without it, and run again.',
  },
  'server-code-in-browser': {
    severity: 'blocker',
    meaning: 'Client code imports a module with server code that cannot be parted from it.',
    fix: 'Move what the client uses to a module of its own, and run again.',
  },
  'document-code-in-browser': {
    severity: 'blocker',
    meaning:
      'An element of `_document` can only be a client component, so code or values that only the server had would reach every visitor.',
    fix: 'Write that part of `_document` as plain tags, or move it to `_app` if it holds nothing private, and run again.',
  },
} as const satisfies Record<string, Entry>
