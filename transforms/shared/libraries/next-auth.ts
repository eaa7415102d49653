import type { Project } from '../../../lib/project/model.js'
import type { Library } from './library.js'
import { versionOf } from './version.js'

const SESSION = ['getServerSession', 'unstable_getServerSession']

/** Version 3 calls `createContext` as it loads, and 5 has 'use client'. 4.16.4 is the oldest that is known to do neither. */
function loadsOnServer(project: Project): boolean {
  const version = versionOf(project, 'next-auth')
  return !version || (version.major === 4 && version.compare('4.16.4') >= 0)
}

export const nextAuth: Library = {
  packages: ['next-auth'],
  requestReaders: {
    'next-auth': SESSION,
    'next-auth/next': SESSION,
    'next-auth/jwt': ['getToken', 'default.getToken'],
    // These send the `cookie` header to the app's own /api/auth, and ignore the cookies in the answer.
    'next-auth/react': ['getSession', 'getCsrfToken'],
  },
  readsHeadersOnly: ['getSession', 'getCsrfToken'],
  refreshesCookie: SESSION,
  readOnMount: { SessionProvider: 'session' },
  clientOnly: (project) => ['next-auth/client', ...(loadsOnServer(project) ? [] : ['next-auth/react'])],
  serverReplacement: { source: 'next-auth/client', name: 'getSession', helper: 'app-router/next-auth-session' },
}
