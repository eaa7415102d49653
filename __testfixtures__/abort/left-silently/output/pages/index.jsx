import { useEffect, useState } from 'react'

export default function Write({ id }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    const controller = new AbortController()
    fetch('/api/visits', { method: 'POST', body: id }).then((response) => {
      if (!controller.signal.aborted) setData(response.status)
    })
    return () => controller.abort()
  }, [id])

  return <p>{data}</p>
}

export function HasSignal({ id }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    const controller = new AbortController()
    fetch(`/api/plants/${id}`, { signal: AbortSignal.timeout(500) }).then((response) => {
      if (!controller.signal.aborted) setData(response.status)
    })
    return () => controller.abort()
  }, [id])

  return <p>{data}</p>
}

export function OwnFetch({ id, fetch }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    const controller = new AbortController()
    fetch(id).then((nextData) => {
      if (!controller.signal.aborted) setData(nextData)
    })
    return () => controller.abort()
  }, [id])

  return <p>{data}</p>
}

export function InCleanup({ id }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    setData(id)
    return () => void fetch(`/api/leave/${id}`)
  }, [id])

  return <p>{data}</p>
}
