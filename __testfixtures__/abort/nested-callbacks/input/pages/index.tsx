import { useEffect, useState } from 'react'

export default function Debounced({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const timer = setTimeout(async () => {
      const response = await fetch(`/api/plants/${id}`)
      setData(await response.json())
    }, 0)
    return () => clearTimeout(timer)
  }, [id])

  return <p>{String(data)}</p>
}

export function Polled({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const poll = async () => {
      const response = await fetch(`/api/plants/${id}`)
      setData(await response.json())
    }
    poll()
    const timer = setInterval(poll, 60_000)
    return () => {
      clearInterval(timer)
    }
  }, [id])

  return <p>{String(data)}</p>
}

export function Mapped({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    Promise.all(
      id.split(',').map(async (one) => {
        const response = await fetch(`/api/plants/${one}`)
        return response.json()
      }),
    ).then(setData)
  }, [id])

  return <p>{String(data)}</p>
}
