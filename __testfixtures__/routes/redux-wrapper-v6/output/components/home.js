'use client'

import { useSelector } from 'react-redux'

export default function Home() {
  return <p>{useSelector((state) => state.birds.length)} birds</p>
}
