import { useEffect, useState } from 'react'
import { beforePopState, navigationEvents } from '../lib/navigation/events'

export default function Edit() {
  const [text, setText] = useState('')

  // The listener keeps the first text, which the hook would not.
  useEffect(() => {
    const log = () => console.log(text)
    navigationEvents.on('routeChangeStart', log)
    return () => navigationEvents.off('routeChangeStart', log)
  }, [])

  useEffect(() => {
    const warn = () => {
      if (text) throw 'Stay'
    }
    beforePopState(() => !text)
    navigationEvents.on('routeChangeStart', warn)
    return () => navigationEvents.off('routeChangeStart', warn)
  }, [text])

  return <input onChange={(event) => setText(event.target.value)} />
}
