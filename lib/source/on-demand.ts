import { createRequire } from 'node:module'

const load = createRequire(import.meta.url)

/** A CommonJS package that many runs do not need, loaded by the first that does. */
export function onDemand<Package>(name: string): () => Package {
  let loaded: Package | undefined
  return () => (loaded ??= load(name) as Package)
}
