import { useCallback, useEffect, useState } from 'react'

async function getPlant(id: string): Promise<unknown> {
  const response = await fetch(`/api/plants/${id}`)
  return response.json()
}

export default function Refreshable({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [busy, setBusy] = useState(false)
  const [error, setError] = useState<unknown>(null)

  const load = useCallback(async () => {
    setBusy(true)
    try {
      setData(await getPlant(id))
    } catch (cause) {
      setError(cause)
    } finally {
      setBusy(false)
    }
  }, [id])

  useEffect(() => {
    load()
  }, [load])

  return <button aria-busy={busy} onClick={load}>{String(error ?? data)}</button>
}

export function Paged({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  function load(page = 1) {
    fetch(`/api/beds/${id}?page=${page}`)
      .then((response) => response.json())
      .then(setData)
  }

  useEffect(() => {
    load()
  }, [id])

  return <button onClick={() => load(2)}>{String(data)}</button>
}

export function SecondCaller({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => void getPlant(id).then(setData), [id])

  return <p>{String(data)}</p>
}
