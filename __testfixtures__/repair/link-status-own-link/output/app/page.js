'use client'

import { useLinkStatus } from 'next/link'
import Anchor from './anchor'

export default function Home() {
  return <Anchor href="/">Home<HomeStatus /></Anchor>
}

function HomeStatus() {
  const { pending } = useLinkStatus()
  return pending && '…'
}
