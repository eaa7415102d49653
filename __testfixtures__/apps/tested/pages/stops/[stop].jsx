import { useRouter } from 'next/router'
import { useEffect, useState } from 'react'

export default function Stop() {
  const { stop } = useRouter().query
  const [times, setTimes] = useState([])
  useEffect(() => {
    fetch(`/api/times/${stop}`, { cache: 'no-store' })
      .then((response) => response.json())
      .then(setTimes)
  }, [stop])
  return <p>{`${stop}: ${times.join(', ')}`}</p>
}
