import { useEffect, useState } from 'react'

const FRESH = { cache: 'no-store' } as const

export default function Options({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = 'plants'
    Promise.all([
      fetch(`/api/${controller}/${id}`, { method: 'HEAD' }),
      window.fetch('/api/beds', FRESH),
      fetch('/api/tools', {}),
      fetch('/api/seeds', {
        ...FRESH,
        credentials: 'include' // The list is private.
      }),
      fetch(
        `/api/gardens/${id}/a-path-that-is-long-enough-to-have-a-line-of-its-own`,
      ),
    ]).then((responses) => setData(responses.map(({ status }) => status)))
  }, [id])

  return <p>{String(data)}</p>
}

export function Signal({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  const load = (signal: string) => fetch(`/api/sensors/${signal}`).then((response) => response.json())

  useEffect(() => {
    load(id).then(setData).catch(console.error)
  }, [id])

  return <p>{String(data)}</p>
}
