/** Finds the nearest thing of interest in a graph that may have cycles, and remembers where there is none. */
export class GraphSearch<Key, Found> {
  #results = new Map<Key, Found | undefined>()

  /** `visit` returns what is found at a key, or else adds the keys that it leads to. */
  constructor(private readonly visit: (key: Key, add: (next: Key) => void) => Found | undefined) {}

  from(start: Key): Found | undefined {
    const queue = new Set([start])
    for (const key of queue) {
      const found = this.#results.has(key) ? this.#results.get(key) : this.visit(key, (next) => queue.add(next))
      if (!found) continue
      this.#results.set(key, found).set(start, found)
      return found
    }
    for (const key of queue) this.#results.set(key, undefined)
    return undefined
  }
}
