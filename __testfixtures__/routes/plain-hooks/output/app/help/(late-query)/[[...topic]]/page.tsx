'use client'

import { useHydratedParams } from '../../../../lib/navigation/hydrated-params'

export default function Help() {
  const topic = useHydratedParams().topic
  return topic ? <p>{localStorage.getItem('help')}</p> : null
}
