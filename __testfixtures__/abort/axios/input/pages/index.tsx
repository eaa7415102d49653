import axios from 'axios'
import { useEffect, useState } from 'react'
import { api, watched } from '../lib'

const local = axios.create({ baseURL: '/api' })

export default function Get({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    axios.get<string>(`/api/plants/${id}`).then((response) => setData(response.data)).catch(console.error)
  }, [id])

  return <p>{String(data)}</p>
}

export function Config({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    axios({ url: '/api/plants', params: { id } }).then((response) => setData(response.data)).catch(console.error)
  }, [id])

  return <p>{String(data)}</p>
}

export function Callable({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    local(`/plants/${id}`).then((response) => setData(response.data)).catch(console.error)
  }, [id])

  return <p>{String(data)}</p>
}

export function Imported({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    api.head('/plants', { params: { id } }).then((response) => setData(response.data)).catch(console.error)
  }, [id])

  return <p>{String(data)}</p>
}

export function Intercepted({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    watched.get(`/plants/${id}`).then((response) => setData(response.data)).catch(console.error)
  }, [id])

  return <p>{String(data)}</p>
}

export function Write({ id }: { id: string }) {
  const [data, setData] = useState<unknown>(null)

  useEffect(() => {
    axios({ url: '/api/plants', method: 'put', data: id }).then((response) => setData(response.data)).catch(console.error)
  }, [id])

  return <p>{String(data)}</p>
}
