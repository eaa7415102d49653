import { useEffect, useState } from 'react'

export default function Handled({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [busy, setBusy] = useState(false)
  const [error, setError] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    setBusy(true)
    fetch(`/api/plants/${id}`, { signal: controller.signal })
      .then((response) => response.json())
      .then(setData)
      .catch((cause) => {
        if (!controller.signal.aborted) setError(cause)
      })
      .finally(() => {
        if (!controller.signal.aborted) setBusy(false)
      })
    return () => controller.abort()
  }, [id])

  return <p aria-busy={busy}>{String(error ?? data)}</p>
}

export function Unhandled({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    // Errors go to the console.
    fetch(`/api/plants/${id}`, { signal: controller.signal })
      .then((response) => response.json())
      .then(setData)
      .catch((error) => {
        if (!controller.signal.aborted) throw error
      })
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}

export function ThenAfterCatch({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [busy, setBusy] = useState(false)

  useEffect(() => {
    const controller = new AbortController()
    setBusy(true)
    fetch(`/api/plants/${id}`, { signal: controller.signal })
      .then((response) => response.json())
      .catch(() => {
        if (controller.signal.aborted) throw controller.signal.reason
        return 'unknown plant'
      })
      .then((plant) => {
        setData(plant)
        setBusy(false)
      })
      .catch((error) => {
        if (!controller.signal.aborted) throw error
      })
    return () => controller.abort()
  }, [id])

  return <p aria-busy={busy}>{String(data)}</p>
}

export function SecondArgument({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [error, setError] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    fetch(`/api/plants/${id}`, { signal: controller.signal })
      .then((response) => response.json())
      .then(setData, (cause) => {
        if (!controller.signal.aborted) setError(cause)
      })
    return () => controller.abort()
  }, [id])

  return <p>{String(error ?? data)}</p>
}

export function NestedBody({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    fetch(`/api/plants/${id}`, { signal: controller.signal }).then((response) => {
      response.json().then(setData).catch((error) => {
        if (!controller.signal.aborted) throw error
      })
    }).catch((error) => {
      if (!controller.signal.aborted) throw error
    })
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}

export function OneLine({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    fetch(`/api/plants/${id}`, { signal: controller.signal }).then((response) => response.json()).then(setData).catch((error) => {
      if (!controller.signal.aborted) throw error
    })
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}
