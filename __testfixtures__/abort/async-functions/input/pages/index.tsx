import { useEffect, useState } from 'react'

export default function Inner({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [busy, setBusy] = useState(false)
  const [error, setError] = useState<unknown>(null)

  useEffect(() => {
    async function load() {
      setBusy(true)
      try {
        const response = await fetch(`/api/plants/${id}`)
        setData(await response.json())
      } catch (cause) {
        setError(cause)
      } finally {
        setBusy(false)
      }
    }
    load()
  }, [id])

  return <p aria-busy={busy}>{String(error ?? data)}</p>
}

export function Immediate({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    ;(async () => {
      const response = await fetch(`/api/plants/${id}`)
      setData(await response.json())
    })()
  }, [id])

  return <p>{String(data)}</p>
}

export function AfterGuard({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    if (!id) return
    ;(async () => {
      const response = await fetch(`/api/plants/${id}`)
      setData(await response.json())
    })().catch((cause) =>
      // Nothing to show.
      console.error(cause),
    )
  }, [id])

  return <p>{String(data)}</p>
}

export function Fallback({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [busy, setBusy] = useState(false)

  useEffect(() => {
    const read = async (url: string): Promise<unknown> => {
      try {
        const response = await fetch(url)
        return await response.json()
      } catch {
        return 'unknown plant'
      }
    }

    const load = async () => {
      setBusy(true)
      setData(await Promise.all([read(`/api/plants/${id}`), read(`/api/beds/${id}`)]))
      setBusy(false)
    }

    void load()
  }, [id])

  return <p aria-busy={busy}>{String(data)}</p>
}

export function LongFinally({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)
  const [busy, setBusy] = useState(false)

  useEffect(() => {
    const load = async () => {
      setBusy(true)
      try {
        const response = await fetch(`/api/plants/${id}`)
        setData(await response.json().catch(() => 'no text'))
      } finally {
        // Either way.
        console.debug('settled')
        setBusy(false)
      }
    }
    load()
  }, [id])

  return <p aria-busy={busy}>{String(data)}</p>
}
