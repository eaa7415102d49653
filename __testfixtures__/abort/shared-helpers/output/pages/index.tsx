import { useCallback, useEffect, useState } from 'react'

async function getPlant(id: string, signal?: AbortSignal): Promise<unknown> {
  const response = await fetch(`/api/plants/${id}`, { signal })
  return response.json()
}

export default function Refreshable({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [busy, setBusy] = useState(false)
  const [error, setError] = useState<unknown>(null)

  const load = useCallback(async (signal?: AbortSignal) => {
    setBusy(true)
    try {
      setData(await getPlant(id, signal))
    } catch (cause) {
      if (signal?.aborted) return
      setError(cause)
    } finally {
      if (!signal?.aborted) setBusy(false)
    }
  }, [id])

  useEffect(() => {
    const controller = new AbortController()
    load(controller.signal)
    return () => controller.abort()
  }, [load])

  return <button aria-busy={busy} onClick={() => load()}>{String(error ?? data)}</button>
}

export function Paged({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  function load(page = 1, signal?: AbortSignal) {
    fetch(`/api/beds/${id}?page=${page}`, { signal })
      .then((response) => response.json())
      .then(setData)
      .catch((error) => {
        if (!signal?.aborted) throw error
      })
  }

  useEffect(() => {
    const controller = new AbortController()
    load(undefined, controller.signal)
    return () => controller.abort()
  }, [id])

  return <button onClick={() => load(2)}>{String(data)}</button>
}

export function SecondCaller({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    void getPlant(id, controller.signal).then(setData).catch((error) => {
      if (!controller.signal.aborted) throw error
    })
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}
