'use client'

import { useParams } from 'next/navigation'
import { useEffect, useState } from 'react'

export default function Stop() {
  const stop = decodeURIComponent(useParams().stop)
  const [times, setTimes] = useState([])
  useEffect(() => {
    const controller = new AbortController()
    fetch(`/api/times/${stop}`, { cache: 'no-store', signal: controller.signal })
      .then((response) => response.json())
      .then(setTimes)
      .catch((error) => {
        if (!controller.signal.aborted) throw error
      })
    return () => controller.abort()
  }, [stop])
  return <p>{`${stop}: ${times.join(', ')}`}</p>
}
