import { useRouter } from 'next/router'
import { useEffect, useState } from 'react'

export default function Search() {
  const { isReady, query } = useRouter()
  const [state, setState] = useState({ status: 'idle' })

  useEffect(() => {
    if (!isReady) return
    setState({ status: 'loading' })
    fetch(`/api/plants?q=${query.q}`)
      .then((response) => response.json())
      .then((plants) => setState({ status: 'done', plants }))
  }, [isReady, query.q])

  return <p>{state.status}</p>
}
