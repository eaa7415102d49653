'use client'

import { useRouteParams } from '../lib/navigation/params'

export function Title() {
  return <h1>{useRouteParams().id}</h1>
}
