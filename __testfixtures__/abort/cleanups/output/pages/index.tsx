import { useEffect, useState } from 'react'

const watch = (id: string) => () => console.log(`stopped watching ${id}`)

export default function ReturnAfterRequest({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    fetch(`/api/plants/${id}`, { signal: controller.signal })
      .then((response) => response.json())
      .then(setData)
      .catch((error) => {
        if (!controller.signal.aborted) console.error(error)
      })
    if (id === 'fern') return () => controller.abort()
    const timer = setTimeout(() => setData('slow'), 5000)
    return () => {
      controller.abort()
      clearTimeout(timer)
    }
  }, [id])

  return <p>{String(data)}</p>
}

export function Subscription({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    fetch(`/api/plants/${id}`, { signal: controller.signal })
      .then((response) => response.json())
      .then(setData)
      .catch((error) => {
        if (!controller.signal.aborted) console.error(error)
      })
    const cleanup = watch(id)
    return () => {
      controller.abort()
      cleanup?.()
    }
  }, [id])

  return <p>{String(data)}</p>
}

export function Named({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const stop = watch(id)
    const controller = new AbortController()
    fetch(`/api/plants/${id}`, { signal: controller.signal })
      .then((response) => response.json())
      .then(setData)
      .catch((error) => {
        if (!controller.signal.aborted) console.error(error)
      })
    return () => {
      controller.abort()
      stop?.()
    }
  }, [id])

  return <p>{String(data)}</p>
}

export function InBranch({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    if (id) {
      fetch(`/api/plants/${id}`, { signal: controller.signal })
        .then((response) => response.json())
        .then(setData)
        .catch((error) => {
          if (!controller.signal.aborted) console.error(error)
        })
    }
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}

export function BesideWrite({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    fetch('/api/visits', { method: 'POST' })
    fetch(`/api/plants/${id}`, { signal: controller.signal })
      .then((response) => response.json())
      .then(setData)
      .catch((error) => {
        if (!controller.signal.aborted) console.error(error)
      })
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}
