'use client'

import { api } from '../lib/api'
import { isBrowser } from '../lib/platform'
import { Toast } from '../lib/toast'

api.fallback = <Toast>Offline</Toast>

if (isBrowser) api.base = window.location.origin

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return children
}
