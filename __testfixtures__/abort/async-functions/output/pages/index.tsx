import { useEffect, useState } from 'react'

export default function Inner({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [busy, setBusy] = useState(false)
  const [error, setError] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    async function load() {
      setBusy(true)
      try {
        const response = await fetch(`/api/plants/${id}`, { signal: controller.signal })
        setData(await response.json())
      } catch (cause) {
        if (controller.signal.aborted) return
        setError(cause)
      } finally {
        if (!controller.signal.aborted) setBusy(false)
      }
    }
    load()
    return () => controller.abort()
  }, [id])

  return <p aria-busy={busy}>{String(error ?? data)}</p>
}

export function Immediate({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    ;(async () => {
      const response = await fetch(`/api/plants/${id}`, { signal: controller.signal })
      setData(await response.json())
    })().catch((error) => {
      if (!controller.signal.aborted) throw error
    })
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}

export function AfterGuard({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    if (!id) return
    const controller = new AbortController()
    ;(async () => {
      const response = await fetch(`/api/plants/${id}`, { signal: controller.signal })
      setData(await response.json())
    })().catch((cause) => {
      // Nothing to show.
      if (!controller.signal.aborted) console.error(cause)
    })
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}

export function Fallback({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [busy, setBusy] = useState(false)

  useEffect(() => {
    const controller = new AbortController()
    const read = async (url: string): Promise<unknown> => {
      try {
        const response = await fetch(url, { signal: controller.signal })
        return await response.json()
      } catch {
        if (controller.signal.aborted) throw controller.signal.reason
        return 'unknown plant'
      }
    }

    const load = async () => {
      setBusy(true)
      setData(await Promise.all([read(`/api/plants/${id}`), read(`/api/beds/${id}`)]))
      setBusy(false)
    }

    void load().catch((error) => {
      if (!controller.signal.aborted) throw error
    })

    return () => controller.abort()
  }, [id])

  return <p aria-busy={busy}>{String(data)}</p>
}

export function LongFinally({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [busy, setBusy] = useState(false)

  useEffect(() => {
    const controller = new AbortController()
    const load = async () => {
      setBusy(true)
      try {
        const response = await fetch(`/api/plants/${id}`, { signal: controller.signal })
        setData(await response.json().catch(() => {
          if (controller.signal.aborted) throw controller.signal.reason
          return 'no text'
        }))
      } finally {
        if (!controller.signal.aborted) {
          // Either way.
          console.debug('settled')
          setBusy(false)
        }
      }
    }
    load().catch((error) => {
      if (!controller.signal.aborted) throw error
    })
    return () => controller.abort()
  }, [id])

  return <p aria-busy={busy}>{String(data)}</p>
}
