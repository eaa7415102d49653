import dynamic from 'next/dynamic'
import { useEffect } from 'react'

const Editor = dynamic(() => import('../components/Chart'))

export default function Preload() {
  useEffect(() => {
    Editor.render.preload()
  }, [])
  return <h1>Preload</h1>
}
