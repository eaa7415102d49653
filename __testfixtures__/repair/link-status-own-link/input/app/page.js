'use client'

import { useLinkStatus } from 'next/link'
import Anchor from './anchor'

export default function Home() {
  const { pending } = useLinkStatus()
  return <Anchor href="/">Home{pending && '…'}</Anchor>
}
