import { useEffect, useState } from 'react'

export function Story({ id }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    fetch(`/api/plants/${id}`).then((response) => response.json()).then(setData)
  }, [id])

  return <p>{data}</p>
}
