import { lastOfEach } from './head-tags'
import type { Tag } from './head-tags'

export interface HeadStore {
  set: (id: string, tags: Tag[]) => void
  remove: (id: string) => void
  tags: () => Tag[]
  subscribe: (listener: () => void) => () => void
}

/** The mounted <Head>s of one page load, in the order of their precedence. */
export function createHeadStore(): HeadStore {
  const heads = new Map<string, Tag[]>()
  let order: string[] = []
  let justMounted: string[] = []
  let listener: (() => void) | undefined
  let isScheduled = false

  // One update for each commit, so that a tag which both the old and the new page have stays in place.
  function scheduleUpdate(): void {
    if (isScheduled || typeof window === 'undefined') return
    isScheduled = true
    queueMicrotask(() => {
      isScheduled = false
      justMounted = []
      listener?.()
    })
  }

  return {
    set(id, tags) {
      if (!heads.has(id)) {
        order.push(id)
        justMounted.push(id)
      } else if (!justMounted.includes(id)) {
        // Effects run in tree order, so those that mounted earlier in this commit come before this one.
        order = order.filter((other) => !justMounted.includes(other))
        order.splice(order.indexOf(id), 0, ...justMounted)
        justMounted = []
      }
      heads.set(id, tags)
      scheduleUpdate()
    },
    remove(id) {
      heads.delete(id)
      order = order.filter((other) => other !== id)
      justMounted = justMounted.filter((other) => other !== id)
      scheduleUpdate()
    },
    tags: () => lastOfEach(order.flatMap((id) => heads.get(id) ?? [])),
    subscribe(next) {
      listener = next
      scheduleUpdate()
      return () => {
        listener = undefined
      }
    },
  }
}
