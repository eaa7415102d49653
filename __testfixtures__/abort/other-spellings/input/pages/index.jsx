import { useEffect, useState } from 'react'
import { toast as say } from 'sonner'
import { asJson, trace } from '../lib/api'

export default function LocalConstant({ id }) {
  const [plant, setPlant] = useState(null)
  const [status, setStatus] = useState('idle')
  useEffect(() => {
    if (!id) return
    setStatus('loading')
    fetch(`/api/plants/${id}`)
      .then(setPlant)
      .finally(() => {
        const idle = 'idle'
        setStatus(idle)
      })
  }, [id])
  return <p>{status === 'idle' && plant}</p>
}

export function OwnFlag({ id }) {
  const [plant, setPlant] = useState(null)
  const [isBusy, setBusy] = useState(false)
  useEffect(() => {
    if (!id) return
    let isWanted = true
    setBusy(true)
    fetch(`/api/plants/${id}`, asJson()).then((response) => {
      if (isWanted) {
        setPlant(response)
        setBusy(false)
      }
    })
    return () => {
      isWanted = false
    }
  }, [id])
  return <p>{isBusy || plant}</p>
}

export function Messages({ id }) {
  const [plant, setPlant] = useState(null)
  useEffect(() => {
    fetch(`/api/plants/${id}`).then((response) => {
      if (!response.ok) say.error('No such plant')
      trace('answered')
      setPlant(response)
    })
  }, [id])
  return <p>{plant}</p>
}
