import axios from 'axios'
import { useRouter } from 'next/router'
import { useEffect, useState } from 'react'
import { ENDPOINT } from '../lib/api'

export default function PropCalledLog({ id, log }) {
  const [plant, setPlant] = useState(null)
  useEffect(() => {
    fetch(`/api/plants/${id}`).then((response) => {
      log('seen')
      setPlant(response)
    })
  }, [id, log])
  return <p>{plant}</p>
}

export function ActionInConstant() {
  const [result, setResult] = useState(null)
  useEffect(() => {
    fetch(ENDPOINT).then(setResult)
  }, [])
  return <p>{result}</p>
}

export function RenamedPush({ id }) {
  const { push: go } = useRouter()
  const [plant, setPlant] = useState(null)
  useEffect(() => {
    const controller = new AbortController()
    fetch(`/api/plants/${id}`).then((nextPlant) => {
      if (!controller.signal.aborted) setPlant(nextPlant)
    }, () => {
      if (!controller.signal.aborted) go('/')
    })
    return () => controller.abort()
  }, [id, go])
  return <p>{plant}</p>
}

export function UrlOrConfig({ url }) {
  const [plant, setPlant] = useState(null)
  useEffect(() => {
    const controller = new AbortController()
    axios(url).then((nextPlant) => {
      if (!controller.signal.aborted) setPlant(nextPlant)
    })
    return () => controller.abort()
  }, [url])
  return <p>{plant}</p>
}
