import { useSyncExternalStore } from 'react'

let picks = []
const listeners = new Set()

export function pick(item) {
  picks = [...picks, item]
  listeners.forEach((listener) => listener())
}

function subscribe(listener) {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

export const usePicks = () => useSyncExternalStore(subscribe, () => picks, () => picks)
