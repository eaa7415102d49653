'use client'

import { useState as useStored } from 'react'
import { useSafeSearchParams } from '../lib/navigation/query'

export default function Referral({ children: content }) {
  const search = useSafeSearchParams()
  const [code] = useStored(search.get('ref'))
  return <div data-referral={code}>{content}</div>
}
