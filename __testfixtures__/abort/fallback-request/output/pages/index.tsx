import { useEffect, useState } from 'react'

export default function Fallback({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    fetch(`/api/plants/${id}`, { signal: controller.signal })
      .catch(() => {
        if (controller.signal.aborted) throw controller.signal.reason
        return fetch(`/api/archive/${id}`, { signal: controller.signal })
      })
      .then((response) => response.json())
      .then(setData)
      .catch((error) => {
        if (!controller.signal.aborted) throw error
      })
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}

export function OwnChain({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    fetch(`/api/plants/${id}`, { signal: controller.signal })
      .then((response) => setData(response.status))
      .catch(() => {
        if (controller.signal.aborted) return
        return fetch(`/api/archive/${id}`, { signal: controller.signal }).then((response) => setData(response.status))
      })
      .catch((error) => {
        if (!controller.signal.aborted) throw error
      })
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}
