'use client'

import { useQueryValue } from '../../../lib/navigation/query'

export default function Note() {
  const note = useQueryValue('note')
  return note ? <p>{localStorage.getItem(note)}</p> : null
}
