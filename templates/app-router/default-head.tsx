'use client'

import type { Metadata } from 'next'
import { useParams, useSelectedLayoutSegments } from 'next/navigation'
import Head from './head'

/**
 * A page whose <Head> sets the title or the description turns the layout's off, with `metadata = { title: null }`.
 * `routes` has what such a page shows while its <Head> is not rendered, as behind a guard.
 */
export function DefaultHead({ routes }: { routes: Record<string, Pick<Metadata, 'title' | 'description'>> }) {
  const params = useParams() ?? {}
  const segments = (useSelectedLayoutSegments() ?? []).filter((segment) => !segment.startsWith('('))
  const tidy = (path: string): string => path.replace(/%5F/g, '_').split('/').filter(Boolean).join('/')
  const fill = (pattern: string): string =>
    pattern.replace(/\[(\[)?(?:\.\.\.)?([^\]]+)\]+/g, (segment: string, isOptional: string, name: string) =>
      [params[name] ?? (isOptional ? '' : segment)].flat().join('/'),
    )
  const { title, description } =
    Object.entries(routes).find(([pattern]) => tidy(fill(pattern)) === tidy(segments.join('/')))?.[1] ?? {}
  const text = title && typeof title === 'object' ? ('default' in title ? title.default : title.absolute) : title
  return (
    <Head>
      {text && <title>{text}</title>}
      {description && <meta name="description" content={description} />}
    </Head>
  )
}
