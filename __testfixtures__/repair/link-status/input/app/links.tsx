'use client'

import Link, { useLinkStatus } from 'next/link'

export function Tab({ href, label }: { href: string; label: string }) {
  const status = useLinkStatus()
  const tone = status.pending ? 'dim' : 'bright'

  return (
    <Link href={href}>
      <span className={tone}>{label}</span>
    </Link>
  )
}

export const Card = ({ href }: { href: string }) => {
  const { pending: isPending } = useLinkStatus()
  return (
    <li>
      <Link href={href}>Open</Link>
      {isPending && <i className="spinner" />}
    </li>
  )
}

export function Faded() {
  const { pending } = useLinkStatus()
  return <Link href="/" className={pending ? 'faded' : ''} />
}
