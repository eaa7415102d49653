'use client'

import { useState } from 'react'

export default function Settings() {
  const [likes, setLikes] = useState(0)
  const [isOpen, setOpen] = useState(false)
  const [toast, setToast] = useState()
  return (
    <main>
      <button onClick={() => setLikes(likes + 1)}>Like</button> {likes}
      <button onClick={() => setOpen(true)}>Edit</button>
      <dialog open={isOpen}>
        <button onClick={() => setToast({ text: 'Saved' })}>Save</button>
      </dialog>
      {toast && <p>{toast.message.text}</p>}
    </main>
  )
}
