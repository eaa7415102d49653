import { useEffect, useState } from 'react'

const FRESH = { cache: 'no-store' } as const

export default function Options({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = 'plants'
    const abortController = new AbortController()
    Promise.all([
      fetch(`/api/${controller}/${id}`, { method: 'HEAD', signal: abortController.signal }),
      window.fetch('/api/beds', { ...FRESH, signal: abortController.signal }),
      fetch('/api/tools', { signal: abortController.signal }),
      fetch('/api/seeds', {
        ...FRESH,
        credentials: 'include', // The list is private.
        signal: abortController.signal
      }),
      fetch(
        `/api/gardens/${id}/a-path-that-is-long-enough-to-have-a-line-of-its-own`,
        { signal: abortController.signal },
      ),
    ]).then((responses) => setData(responses.map(({ status }) => status))).catch((error) => {
      if (!abortController.signal.aborted) throw error
    })
    return () => abortController.abort()
  }, [id])

  return <p>{String(data)}</p>
}

export function Signal({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  const load = (signal: string, abortSignal: AbortSignal) => fetch(`/api/sensors/${signal}`, { signal: abortSignal }).then((response) => response.json())

  useEffect(() => {
    const controller = new AbortController()
    load(id, controller.signal).then(setData).catch((error) => {
      if (!controller.signal.aborted) console.error(error)
    })
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}
