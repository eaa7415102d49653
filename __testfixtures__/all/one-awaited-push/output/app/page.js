'use client'

import { useRouter } from '../lib/navigation/router'

export default function Start() {
  const { push } = useRouter()
  async function leave() {
    await push('/done')
    console.log('left')
  }
  return <button onClick={leave}>Leave</button>
}
