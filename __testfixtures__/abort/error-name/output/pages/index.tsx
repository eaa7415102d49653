import { useEffect, useState } from 'react'

export default function Weather() {
  const [forecast, setForecast] = useState('')
  const [error] = useState('')

  useEffect(() => {
    const controller = new AbortController()
    fetch('/api/forecast', { signal: controller.signal })
      .then((response) => response.text())
      .then(setForecast)
      .catch((cause) => {
        if (!controller.signal.aborted) throw cause
      })
    return () => controller.abort()
  }, [])

  return <p>{error || forecast}</p>
}
