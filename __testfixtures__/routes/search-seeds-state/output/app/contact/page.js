'use client'

import Drawer from '../../components/Drawer'
import { useSafeSearchParams } from '../../lib/navigation/query'

export default function Contact() {
  const topic = useSafeSearchParams().get('topic') ?? undefined
  return <Drawer startOpen={topic === 'refund'} />
}
