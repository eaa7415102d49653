import { useEffect, useState } from 'react'
import { toast as say } from 'sonner'
import { asJson, trace } from '../lib/api'

export default function LocalConstant({ id }) {
  const [plant, setPlant] = useState(null)
  const [status, setStatus] = useState('idle')
  useEffect(() => {
    if (!id) return
    const controller = new AbortController()
    setStatus('loading')
    fetch(`/api/plants/${id}`, { signal: controller.signal })
      .then(setPlant)
      .finally(() => {
        if (!controller.signal.aborted) {
          const idle = 'idle'
          setStatus(idle)
        }
      })
      .catch((error) => {
        if (!controller.signal.aborted) throw error
      })
    return () => {
      controller.abort()
      setStatus('idle')
    }
  }, [id])
  return <p>{status === 'idle' && plant}</p>
}

export function OwnFlag({ id }) {
  const [plant, setPlant] = useState(null)
  const [isBusy, setBusy] = useState(false)
  useEffect(() => {
    if (!id) return
    let isWanted = true
    const controller = new AbortController()
    setBusy(true)
    fetch(`/api/plants/${id}`, { ...asJson(), signal: controller.signal }).then((response) => {
      if (isWanted) {
        setPlant(response)
        setBusy(false)
      }
    }).catch((error) => {
      if (!controller.signal.aborted) throw error
    })
    return () => {
      controller.abort()
      setBusy(false)
      isWanted = false
    }
  }, [id])
  return <p>{isBusy || plant}</p>
}

export function Messages({ id }) {
  const [plant, setPlant] = useState(null)
  useEffect(() => {
    const controller = new AbortController()
    fetch(`/api/plants/${id}`, { signal: controller.signal }).then((response) => {
      if (!response.ok) say.error('No such plant')
      trace('answered')
      setPlant(response)
    }).catch((error) => {
      if (!controller.signal.aborted) throw error
    })
    return () => controller.abort()
  }, [id])
  return <p>{plant}</p>
}
