'use client'

import { useSearchParams } from 'next/navigation'
import { useState as useStored } from 'react'

export default function Referral({ children: content }) {
  const search = useSearchParams()
  const [code] = useStored(search.get('ref'))
  return <div data-referral={code}>{content}</div>
}
