'use client'

import { session } from '../lib'

export default function Home() {
  return <h1>Hello {session.user()}</h1>
}
