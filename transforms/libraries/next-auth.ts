import type { Library } from './library.js'

const SESSION = ['getServerSession', 'unstable_getServerSession']

export const nextAuth: Library = {
  packages: ['next-auth'],
  requestReaders: {
    'next-auth': SESSION,
    'next-auth/next': SESSION,
    'next-auth/jwt': ['getToken', 'default.getToken'],
    // These send the `cookie` header to the app's own /api/auth, and ignore the cookies in the answer.
    'next-auth/react': ['getSession', 'getCsrfToken'],
  },
  refreshesCookie: SESSION,
  // Version 3 calls `createContext` as it loads.
  clientOnly: ['next-auth/client'],
  serverStandIn: { source: 'next-auth/client', name: 'getSession', helper: 'app-router/next-auth-session' },
}
