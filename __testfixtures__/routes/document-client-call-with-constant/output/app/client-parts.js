'use client'

import { getInitColorSchemeScript } from '@mui/material/styles'

export function ClientInitColorSchemeScript() {
  return <>{getInitColorSchemeScript({ defaultMode: 'system' })}</>
}
