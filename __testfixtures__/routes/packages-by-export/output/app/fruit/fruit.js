'use client'

import { SWRConfig } from 'swr'

export default function Page({ fallback }) {
  return <SWRConfig value={{ fallback }} />
}
