import { useEffect, useState } from 'react'

export default function Fallback({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    fetch(`/api/plants/${id}`)
      .catch(() => fetch(`/api/archive/${id}`))
      .then((response) => response.json())
      .then(setData)
  }, [id])

  return <p>{String(data)}</p>
}

export function OwnChain({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    fetch(`/api/plants/${id}`)
      .then((response) => setData(response.status))
      .catch(() => fetch(`/api/archive/${id}`).then((response) => setData(response.status)))
  }, [id])

  return <p>{String(data)}</p>
}
