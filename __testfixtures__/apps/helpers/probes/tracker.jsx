'use client'

import { NavigationTracker } from '@/lib/navigation/tracker'

export function OptionalTracker() {
  return globalThis.hasNoTracker ? null : <NavigationTracker />
}
