import { useEffect, useState } from 'react'

export default function Handled({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [busy, setBusy] = useState(false)
  const [error, setError] = useState<unknown>(null)

  useEffect(() => {
    setBusy(true)
    fetch(`/api/plants/${id}`)
      .then((response) => response.json())
      .then(setData)
      .catch(setError)
      .finally(() => setBusy(false))
  }, [id])

  return <p aria-busy={busy}>{String(error ?? data)}</p>
}

export function Unhandled({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    // Errors go to the console.
    fetch(`/api/plants/${id}`)
      .then((response) => response.json())
      .then(setData)
  }, [id])

  return <p>{String(data)}</p>
}

export function ThenAfterCatch({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [busy, setBusy] = useState(false)

  useEffect(() => {
    setBusy(true)
    fetch(`/api/plants/${id}`)
      .then((response) => response.json())
      .catch(() => 'unknown plant')
      .then((plant) => {
        setData(plant)
        setBusy(false)
      })
  }, [id])

  return <p aria-busy={busy}>{String(data)}</p>
}

export function SecondArgument({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [error, setError] = useState<unknown>(null)

  useEffect(() => {
    fetch(`/api/plants/${id}`)
      .then((response) => response.json())
      .then(setData, (cause) => setError(cause))
  }, [id])

  return <p>{String(error ?? data)}</p>
}

export function NestedBody({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    fetch(`/api/plants/${id}`).then((response) => {
      response.json().then(setData)
    })
  }, [id])

  return <p>{String(data)}</p>
}

export function OneLine({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => { fetch(`/api/plants/${id}`).then((response) => response.json()).then(setData) }, [id])

  return <p>{String(data)}</p>
}
