import dynamic from 'next/dynamic'
import { useEffect, useState } from 'react'

const load = () => (window.isOffline ? Promise.reject(new Error('Offline')) : Promise.resolve())

const Chart = dynamic(() => load().then(() => import('../../components/Chart')), {
  ssr: false,
  loading: ({ error, retry }) => (error ? <button onClick={retry}>{error.message}</button> : <p>Loading</p>),
})

export default function Start() {
  const [isOpen, setIsOpen] = useState(false)
  useEffect(() => void (window.isHydrated = true), [])
  return (
    <main>
      <button onClick={() => setIsOpen(!isOpen)}>Toggle</button>
      {isOpen && <Chart title="Sales" />}
    </main>
  )
}
