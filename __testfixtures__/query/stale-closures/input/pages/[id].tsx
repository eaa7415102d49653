import { useRouter } from 'next/router'
import { useCallback, useEffect, useMemo } from 'react'

declare function useDeepCompareEffect(effect: () => void, dependencies: unknown[]): void

export default function UnlistedProp({ slug, onLeave }: { slug: string; onLeave: () => void }) {
  const router = useRouter()
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const edit = useCallback(() => router.push(`/edit/${slug}`), [router])
  const leave = useCallback(() => {
    onLeave()
    router.back()
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [router])
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useEffect(() => console.log(slug, router.query.id), [router.query])
  return <button onClick={edit} onBlur={leave} />
}

export function MemoOfEachVisit() {
  const router = useRouter()
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const arrival = useMemo(() => Date.now(), [router])
  const tab = useMemo(() => String(router.query.tab), [router])
  return <time title={tab}>{arrival}</time>
}

export function OnceWhenReady() {
  const router = useRouter()
  useEffect(() => {
    if (!router.isReady) return
    console.log('entered at', router.query.id)
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [router.isReady])
  return null
}

export function WaitsForDerivedSearch() {
  const router = useRouter()
  const page = Number(router.query.page)
  useEffect(() => {
    if (router.isReady) console.log(router.query.id, page)
  }, [router.isReady, router.query.id, page])
  return null
}

export function DeepCompare() {
  const router = useRouter()
  useDeepCompareEffect(() => console.log(router.query.tab), [router.query])
  return null
}
