import { useEffect, useState } from 'react'

const watch = (id: string) => () => console.log(`stopped watching ${id}`)

export default function ReturnAfterRequest({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    fetch(`/api/plants/${id}`)
      .then((response) => response.json())
      .then(setData)
      .catch(console.error)
    if (id === 'fern') return
    const timer = setTimeout(() => setData('slow'), 5000)
    return () => clearTimeout(timer)
  }, [id])

  return <p>{String(data)}</p>
}

export function Subscription({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    fetch(`/api/plants/${id}`)
      .then((response) => response.json())
      .then(setData)
      .catch(console.error)
    return watch(id)
  }, [id])

  return <p>{String(data)}</p>
}

export function Named({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const stop = watch(id)
    fetch(`/api/plants/${id}`)
      .then((response) => response.json())
      .then(setData)
      .catch(console.error)
    return stop
  }, [id])

  return <p>{String(data)}</p>
}

export function InBranch({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    if (id) {
      fetch(`/api/plants/${id}`)
        .then((response) => response.json())
        .then(setData)
        .catch(console.error)
    }
  }, [id])

  return <p>{String(data)}</p>
}

export function BesideWrite({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    fetch('/api/visits', { method: 'POST' })
    fetch(`/api/plants/${id}`)
      .then((response) => response.json())
      .then(setData)
      .catch(console.error)
  }, [id])

  return <p>{String(data)}</p>
}
