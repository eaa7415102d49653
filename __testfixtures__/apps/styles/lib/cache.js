import createCache from '@emotion/cache'

export function makeCache() {
  const isBrowser = typeof document !== 'undefined'
  const insertionPoint = isBrowser ? document.querySelector('meta[name="emotion-insertion-point"]') : undefined
  return createCache({ key: 'paint', insertionPoint })
}
