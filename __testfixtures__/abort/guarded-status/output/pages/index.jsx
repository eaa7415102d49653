import { useEffect, useState } from 'react'

export default function Plant({ url }) {
  const [state, setState] = useState({ loading: false })

  useEffect(() => {
    if (!url) return
    let cancelled = false
    const controller = new AbortController()
    setState({ loading: true })
    fetch(url, { signal: controller.signal })
      .then((response) => response.json())
      .then((data) => {
        if (!cancelled) setState({ data, loading: false })
      })
      .catch((error) => {
        if (cancelled) return
        setState({ error, loading: false })
      })
    return () => {
      controller.abort()
      cancelled = true
    }
  }, [url])

  return <p>{state.data?.name}</p>
}
