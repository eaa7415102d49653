import { useEffect, useState } from 'react'

export default function Debounced({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    const timer = setTimeout(async () => {
      try {
        const response = await fetch(`/api/plants/${id}`, { signal: controller.signal })
        setData(await response.json())
      } catch (error) {
        if (!controller.signal.aborted) throw error
      }
    }, 0)
    return () => {
      controller.abort()
      clearTimeout(timer)
    }
  }, [id])

  return <p>{String(data)}</p>
}

export function Polled({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    const poll = async () => {
      const response = await fetch(`/api/plants/${id}`, { signal: controller.signal })
      setData(await response.json())
    }
    poll().catch((error) => {
      if (!controller.signal.aborted) throw error
    })
    const timer = setInterval(() => poll().catch((error) => {
      if (!controller.signal.aborted) throw error
    }), 60_000)
    return () => {
      controller.abort()
      clearInterval(timer)
    }
  }, [id])

  return <p>{String(data)}</p>
}

export function Mapped({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    Promise.all(
      id.split(',').map(async (one) => {
        const response = await fetch(`/api/plants/${one}`, { signal: controller.signal })
        return response.json()
      }),
    ).then(setData).catch((error) => {
      if (!controller.signal.aborted) throw error
    })
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}
