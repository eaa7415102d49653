import axios from 'axios'
import { useEffect, useState } from 'react'

export default function Get({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    axios.get(`/api/plants/${id}`).then((response) => {
      if (!controller.signal.aborted) setData(response.data)
    }).catch(console.error)
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}
