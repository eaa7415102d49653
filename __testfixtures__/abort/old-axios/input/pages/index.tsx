import axios from 'axios'
import { useEffect, useState } from 'react'

export default function Get({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    axios.get(`/api/plants/${id}`).then((response) => setData(response.data)).catch(console.error)
  }, [id])

  return <p>{String(data)}</p>
}
