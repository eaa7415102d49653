'use client'

import Link, { useLinkStatus } from 'next/link'
import type { ReactNode } from 'react'

export function Tab({ href, label }: { href: string; label: string }) {
  return (
    <Link href={href}>
      <WithLinkStatus>
        {(status) => {
          const tone = status.pending ? 'dim' : 'bright'
          return <span className={tone}>{label}</span>
        }}
      </WithLinkStatus>
    </Link>
  )
}

export const Card = ({ href }: { href: string }) => {
  return (
    <li>
      <Link href={href}>Open<CardStatus /></Link>
    </li>
  )
}

export function Faded() {
  const { pending } = useLinkStatus()
  return <Link href="/" className={pending ? 'faded' : ''} />
}

function WithLinkStatus({ children }: { children: (status: { pending: boolean }) => ReactNode }) {
  return children(useLinkStatus())
}

function CardStatus() {
  const { pending: isPending } = useLinkStatus()
  return isPending && <i className="spinner" />
}
