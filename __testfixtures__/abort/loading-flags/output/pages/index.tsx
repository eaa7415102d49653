import { useEffect, useState } from 'react'

export default function EarlyReturn({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [busy, setBusy] = useState(false)

  useEffect(() => {
    if (!id) return
    const controller = new AbortController()
    setBusy(true)
    fetch(`/api/plants/${id}`, { signal: controller.signal })
      .then((response) => response.json())
      .then(setData)
      .catch((error) => {
        if (!controller.signal.aborted) console.error(error)
      })
      .finally(() => {
        if (!controller.signal.aborted) setBusy(false)
      })
    return () => {
      controller.abort()
      setBusy(false)
    }
  }, [id])

  return <p aria-busy={busy}>{String(data)}</p>
}

export function StartsBusy({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [busy, setBusy] = useState(true)

  useEffect(() => {
    const controller = new AbortController()
    const load = async () => {
      if (!id) return
      setBusy(true)
      controller.signal.addEventListener('abort', () => setBusy(false))
      const response = await fetch(`/api/plants/${id}`, { signal: controller.signal })
      setData(await response.json())
      setBusy(false)
    }
    load().catch((error) => {
      if (!controller.signal.aborted) throw error
    })
    return () => controller.abort()
  }, [id])

  return <p aria-busy={busy}>{String(data)}</p>
}

export function OnlyLowered({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [busy, setBusy] = useState(true)

  useEffect(() => {
    if (!id) return
    const controller = new AbortController()
    fetch(`/api/plants/${id}`, { signal: controller.signal })
      .then((response) => response.json())
      .then(setData)
      .catch((error) => {
        if (!controller.signal.aborted) console.error(error)
      })
      .finally(() => {
        if (!controller.signal.aborted) setBusy(false)
      })
    return () => controller.abort()
  }, [id])

  return <p aria-busy={busy}>{String(data)}</p>
}
