import type * as t from '@babel/types'
import type { Project } from '../../lib/project/model.js'
import { isImported } from '../../lib/source/imported.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { isFromHelper } from '../shared/helpers/rewrite.js'
import type { Helper } from '../shared/helpers/templates.js'

interface Hook {
  name: string
  /** The helper that exports it. With none, `next/navigation` does. */
  from?: Helper
  optimistic: string
  /** The optimistic hook takes the real value, and does not stand in for its hook. */
  isSearch?: boolean
}

/** A call of a hook that reads the URL. */
export interface Reading extends Hook {
  call: t.CallExpression
}

const HOOKS: Hook[] = [
  { name: 'usePathname', optimistic: 'useOptimisticPathname' },
  { name: 'useSelectedLayoutSegment', optimistic: 'useOptimisticSegment' },
  { name: 'useSelectedLayoutSegments', optimistic: 'useOptimisticSegments' },
  { name: 'useRoutePattern', from: 'navigation/route', optimistic: 'useOptimisticRoutePattern' },
  { name: 'useMatchedRoute', from: 'navigation/route', optimistic: 'useOptimisticRoutePattern' },
  { name: 'useAsPath', from: 'navigation/query', optimistic: 'useOptimisticAsPath' },
  { name: 'useServedAsPath', from: 'navigation/query', optimistic: 'useOptimisticAsPath' },
  { name: 'useSearchParams', optimistic: 'useOptimisticSearch', isSearch: true },
  { name: 'useSafeSearchParams', from: 'navigation/query', optimistic: 'useOptimisticSearch', isSearch: true },
]

export const mayReadPath = (text = ''): boolean => HOOKS.some(({ name, isSearch }) => !isSearch && text.includes(name))

export const helperOf = ({ name }: Reading): Helper =>
  name === 'usePathname' ? 'navigation/optimistic' : 'navigation/optimistic-route'

export function findReadings(project: Project, file: SourceFile): Reading[] {
  return file.nodes('CallExpression').flatMap((call) => {
    const hook = HOOKS.find(({ name, from }) =>
      from
        ? isFromHelper(project, file, call.callee, from, name)
        : isImported(file, call.callee, 'next/navigation', name),
    )
    // An argument of a plain hook names a parallel route, whose segment the URL does not tell.
    return hook && (hook.from || call.arguments.length === 0) ? [{ ...hook, call }] : []
  })
}
