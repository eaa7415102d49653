import type { Route } from '../../lib/project/model.js'

/** Whether a value of `--routes` names the route. `*` is one segment and `**` any number; brackets are literal. */
export function matchesFilter({ pattern }: Route, filter: string): boolean {
  const segments = filter.split('/').filter(Boolean)
  const source = segments.map((segment) => {
    if (segment === '**') return '(/.+)?'
    return `/${segment.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replaceAll('*', '[^/]*')}`
  })
  return new RegExp(`^${source.join('')}$`).test(pattern === '/' ? '' : pattern)
}
