import axios from 'axios'
import { useEffect, useState } from 'react'
import { api, watched } from '../lib'

const local = axios.create({ baseURL: '/api' })

export default function Get({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    axios.get<string>(`/api/plants/${id}`, { signal: controller.signal }).then((response) => setData(response.data)).catch((error) => {
      if (!controller.signal.aborted) console.error(error)
    })
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}

export function Config({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    axios({ url: '/api/plants', params: { id }, signal: controller.signal }).then((response) => setData(response.data)).catch((error) => {
      if (!controller.signal.aborted) console.error(error)
    })
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}

export function Callable({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    local(`/plants/${id}`, { signal: controller.signal }).then((response) => setData(response.data)).catch((error) => {
      if (!controller.signal.aborted) console.error(error)
    })
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}

export function Imported({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    api.head('/plants', { params: { id }, signal: controller.signal }).then((response) => setData(response.data)).catch((error) => {
      if (!controller.signal.aborted) console.error(error)
    })
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}

export function Intercepted({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    watched.get(`/plants/${id}`).then((response) => {
      if (!controller.signal.aborted) setData(response.data)
    }).catch(console.error)
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}

export function Write({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    const controller = new AbortController()
    axios({ url: '/api/plants', method: 'put', data: id }).then((response) => {
      if (!controller.signal.aborted) setData(response.data)
    }).catch(console.error)
    return () => controller.abort()
  }, [id])

  return <p>{String(data)}</p>
}
