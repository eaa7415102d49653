import { useParams, usePathname, useRouter, useSearchParams } from 'next/navigation'
import { useCallback, useEffect, useMemo } from 'react'
import { useIsReady, useQueryValue, useRouteQuery } from '../lib/navigation/query'

declare function useDeepCompareEffect(effect: () => void, dependencies: unknown[]): void

export default function UnlistedProp({ slug, onLeave }: { slug: string; onLeave: () => void }) {
  const router = useRouter()
  const id = useParams()?.id
  const pathname = usePathname()
  const searchParams = useSearchParams()
  const query = useRouteQuery()
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const edit = useCallback(() => router.push(`/edit/${slug}`), [router, pathname, searchParams])
  const leave = useCallback(() => {
    onLeave()
    router.back()
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [router])
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useEffect(() => console.log(slug, id), [query, id])
  return <button onClick={edit} onBlur={leave} />
}

export function MemoOfEachVisit() {
  const tabParam = useQueryValue('tab')
  const pathname = usePathname()
  const searchParams = useSearchParams()
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const arrival = useMemo(() => Date.now(), [pathname, searchParams])
  const tab = useMemo(() => String(tabParam), [tabParam])
  return <time title={tab}>{arrival}</time>
}

export function OnceWhenReady() {
  const isReady = useIsReady()
  const id = useParams()?.id
  useEffect(() => {
    if (!isReady) return
    console.log('entered at', id)
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [isReady])
  return null
}

export function WaitsForDerivedSearch() {
  const pageParam = useQueryValue('page')
  const isReady = useIsReady()
  const id = useParams()?.id
  const page = Number(pageParam)
  useEffect(() => {
    if (isReady) console.log(id, page)
  }, [isReady, id, page])
  return null
}

export function DeepCompare() {
  const tab = useQueryValue('tab')
  const query = useRouteQuery()
  useDeepCompareEffect(() => console.log(tab), [query, tab])
  return null
}
