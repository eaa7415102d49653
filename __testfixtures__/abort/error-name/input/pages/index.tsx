import { useEffect, useState } from 'react'

export default function Weather() {
  const [forecast, setForecast] = useState('')
  const [error] = useState('')

  useEffect(() => {
    fetch('/api/forecast')
      .then((response) => response.text())
      .then(setForecast)
  }, [])

  return <p>{error || forecast}</p>
}
