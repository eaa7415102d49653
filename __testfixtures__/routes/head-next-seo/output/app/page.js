'use client'

import { Logo } from '../components/tags'

export default function Start() {
  return (
    <main>
      <Logo logo="/logo.png" url="/" />
      <h1>Start</h1>
    </main>
  )
}
