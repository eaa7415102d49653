import { useRouter } from 'next/router'
import { useEffect, useState } from 'react'

export default function Edit() {
  const { events, beforePopState } = useRouter()
  const [text, setText] = useState('')

  // The listener keeps the first text, which the hook would not.
  useEffect(() => {
    const log = () => console.log(text)
    events.on('routeChangeStart', log)
    return () => events.off('routeChangeStart', log)
  }, [])

  useEffect(() => {
    const warn = () => {
      if (text) throw 'Stay'
    }
    beforePopState(() => !text)
    events.on('routeChangeStart', warn)
    return () => events.off('routeChangeStart', warn)
  }, [text, events, beforePopState])

  return <input onChange={(event) => setText(event.target.value)} />
}
