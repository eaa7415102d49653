'use client'

import { useParams } from 'next/navigation'

export default function Clicked() {
  const id = decodeURIComponent(useParams().id)
  const remember = () => localStorage.setItem('last', id)
  return <button onClick={remember}>Remember</button>
}
