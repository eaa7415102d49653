'use client'

import Link, { useLinkStatus } from 'next/link'
import { useRouter, useSearchParams } from 'next/navigation'
import { homeOf } from './leave'

export const Term = () => <p>{useSearchParams().get('q')}</p>

function Hint() {
  const { pending } = useLinkStatus()
  return pending && <i />
}

export const Item = () => (
  <Link href="/">
    <Hint />
  </Link>
)

export function Back({ to = homeOf(), options }) {
  const router = useRouter()
  const leave = async () => {
    await router.push(to, options)
    router.replace(`${to}?left=1`, { scroll: false })
  }
  return <button onClick={leave}>{new URL(to, 'https://example.com').pathname}</button>
}
