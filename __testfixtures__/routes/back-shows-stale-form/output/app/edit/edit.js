'use client'

import { useRouter } from 'next/navigation'
import { useState } from 'react'

export default function Edit({ saved }) {
  const router = useRouter()
  const [name, setName] = useState(saved)

  function save() {
    document.cookie = `name=${name}`
    router.push('/done')
  }

  return (
    <main>
      <input value={name} onChange={(event) => setName(event.target.value)} />
      <button onClick={save}>Save</button>
    </main>
  )
}
