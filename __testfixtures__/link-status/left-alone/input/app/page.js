'use client'

import Link, { useLinkStatus } from 'next/link'
import { Children, cloneElement } from 'react'

function Dots() {
  return useLinkStatus().pending ? '…' : null
}

function Tab({ children }) {
  const child = cloneElement(Children.only(children), { className: 'tab' })
  return <Link href="/live">{child}</Link>
}

export default function Home(props) {
  return (
    <main>
      <Tab>
        <b>Cloned</b>
      </Tab>
      <Link href="/live" legacyBehavior>
        <a>Legacy</a>
      </Link>
      <Link href="/live" {...props}>
        Perhaps legacy
      </Link>
      <Link href="/live">
        Own hint <Dots />
      </Link>
      <Link href="/live" target="_blank">
        New tab
      </Link>
      <Link href="/live" className="flex space-x-2">
        <i /> <b>Spaced</b>
      </Link>
      <Link href="https://example.com/live">Elsewhere</Link>
      <Link href="#live">Hash</Link>
    </main>
  )
}
