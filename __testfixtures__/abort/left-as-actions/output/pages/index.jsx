import { useRouter } from 'next/navigation'
import { useEffect, useRef, useState } from 'react'

const cache = {}

export default function Navigates({ id }) {
  const [data, setData] = useState(null)
  const router = useRouter()

  useEffect(() => {
    fetch(`/api/plants/${id}`).then((response) => response.json()).then((plant) => {
      setData(plant)
      router.push('/garden')
    })
  }, [id])

  return <p>{data}</p>
}

export function UnusedAnswer({ id }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    fetch(`/api/water/${id}`).then(() => setData('watered'))
  }, [id])

  return <p>{data}</p>
}

export function ActionUrl({ id }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    fetch(`/api/verify?token=${id}`).then((response) => setData(response.status))
  }, [id])

  return <p>{data}</p>
}

export function WriteFollows({ id }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    fetch(`/api/plants/${id}`).then((response) => response.json()).then((plant) => {
      setData(plant)
      return fetch('/api/seen', { method: 'POST', body: plant.name })
    })
  }, [id])

  return <p>{data}</p>
}

export function UnknownOptions({ id, options }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    const controller = new AbortController()
    fetch(`/api/plants/${id}`, options).then((response) => {
      if (!controller.signal.aborted) setData(response.status)
    })
    return () => controller.abort()
  }, [id])

  return <p>{data}</p>
}

export function ModuleCache({ id }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    fetch(`/api/plants/${id}`).then((response) => response.json()).then((plant) => {
      cache[id] = plant
      setData(plant)
    })
  }, [id])

  return <p>{data}</p>
}

export function Storage({ id }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    fetch(`/api/plants/${id}`).then((response) => response.json()).then((plant) => {
      localStorage.setItem(id, plant.name)
      setData(plant)
    })
  }, [id])

  return <p>{data}</p>
}

export function Parent({ id, onLoad }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    fetch(`/api/plants/${id}`).then((response) => response.json()).then((plant) => {
      setData(plant)
      onLoad(plant)
    })
  }, [id])

  return <p>{data}</p>
}

export function ReturnedToNobody({ id, parent }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    async function load() {
      setData(await fetch(`/api/plants/${id}`).then((response) => response.json()))
      return parent.loaded()
    }
    load()
  }, [id])

  return <p>{data}</p>
}

export function Settled({ id }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    const controller = new AbortController()
    Promise.allSettled([fetch(`/api/plants/${id}`).then((response) => response.json())]).then((nextData) => {
      if (!controller.signal.aborted) setData(nextData)
    })
    return () => controller.abort()
  }, [id])

  return <p>{data}</p>
}

export function StoredPromise({ id }) {
  const [data, setData] = useState(null)
  const pending = useRef()

  useEffect(() => {
    const controller = new AbortController()
    pending.current = fetch(`/api/plants/${id}`).then((response) => response.json()).then((nextData) => {
      if (!controller.signal.aborted) setData(nextData)
    })
    return () => controller.abort()
  }, [id])

  return <p>{data}</p>
}

export function ProgressBar({ id, progress }) {
  const [data, setData] = useState(null)

  useEffect(() => {
    fetch(`/api/plants/${id}`).then((response) => response.json()).then(setData).finally(() => progress.done())
  }, [id])

  return <p>{data}</p>
}
