'use client'

import { api } from '../lib/api'
import { isBrowser } from '../lib/platform'
import { Toast } from '../lib/toast'

api.fallback = <Toast>Offline</Toast>

if (isBrowser) api.base = window.location.origin

export default function App({ children }) {
  return children
}
