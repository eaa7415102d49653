import { useEffect, useState } from 'react'

export default function EarlyReturn({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [busy, setBusy] = useState(false)

  useEffect(() => {
    if (!id) return
    setBusy(true)
    fetch(`/api/plants/${id}`)
      .then((response) => response.json())
      .then(setData)
      .catch(console.error)
      .finally(() => setBusy(false))
  }, [id])

  return <p aria-busy={busy}>{String(data)}</p>
}

export function StartsBusy({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [busy, setBusy] = useState(true)

  useEffect(() => {
    const load = async () => {
      if (!id) return
      setBusy(true)
      const response = await fetch(`/api/plants/${id}`)
      setData(await response.json())
      setBusy(false)
    }
    load()
  }, [id])

  return <p aria-busy={busy}>{String(data)}</p>
}

export function OnlyLowered({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [busy, setBusy] = useState(true)

  useEffect(() => {
    if (!id) return
    fetch(`/api/plants/${id}`)
      .then((response) => response.json())
      .then(setData)
      .catch(console.error)
      .finally(() => setBusy(false))
  }, [id])

  return <p aria-busy={busy}>{String(data)}</p>
}
