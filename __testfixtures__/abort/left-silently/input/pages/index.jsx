import { useEffect, useState } from 'react'

export default function Write({ id }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    fetch('/api/visits', { method: 'POST', body: id }).then((response) => setData(response.status))
  }, [id])

  return <p>{data}</p>
}

export function HasSignal({ id }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    fetch(`/api/plants/${id}`, { signal: AbortSignal.timeout(500) }).then((response) => setData(response.status))
  }, [id])

  return <p>{data}</p>
}

export function OwnFetch({ id, fetch }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    fetch(id).then(setData)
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
