'use client'

import { useEffect, useState } from 'react'

export default function Nest(props) {
  const [eggs, setEggs] = useState(0)

  useEffect(() => {
    const controller = new AbortController()
    fetch(`/api/nests/${props.params.id}?year=${props.searchParams.year}`, { signal: controller.signal })
      .then((response) => response.json())
      .then(setEggs)
      .catch((error) => {
        if (!controller.signal.aborted) throw error
      })
    return () => controller.abort()
  }, [props.params.id, props.searchParams.year])

  return <button onClick={() => setEggs(0)}>{eggs}</button>
}
