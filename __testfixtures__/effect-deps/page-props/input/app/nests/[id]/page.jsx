'use client'

import { useEffect, useState } from 'react'

export default function Nest(props) {
  const [eggs, setEggs] = useState(0)

  useEffect(() => {
    fetch(`/api/nests/${props.params.id}?year=${props.searchParams.year}`)
      .then((response) => response.json())
      .then(setEggs)
  }, [props.params])

  return <button onClick={() => setEggs(0)}>{eggs}</button>
}
