'use client'

import { useHydratedParams } from '../../../../lib/navigation/hydrated-params'

export default function Note() {
  const id = useHydratedParams().id
  if (!id) return <p>Loading</p>
  return <p>{localStorage.getItem(`note-${id}`)}</p>
}
