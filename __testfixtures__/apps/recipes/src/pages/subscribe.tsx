import { useRouter } from 'next/router'
import { useEffect, useRef } from 'react'

export default function Subscribe() {
  const { isReady, query, replace } = useRouter()
  const sent = useRef(false)

  useEffect(() => {
    if (!isReady || sent.current) return
    sent.current = true

    fetch(`/api/subscribe?code=${query.code}`).then((response) => {
      replace(response.ok ? '/kitchen?saved=subscription' : '/')
    })
  }, [isReady, query.code, replace])

  return <h1>Confirming…</h1>
}
