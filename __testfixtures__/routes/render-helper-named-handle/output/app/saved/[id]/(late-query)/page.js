'use client'

import { onSaved } from '../../../../storage'
import { useHydratedParams } from '../../../../lib/navigation/hydrated-params'

export default function Saved() {
  const id = useHydratedParams().id
  return id ? <p>{onSaved(id)}</p> : null
}
