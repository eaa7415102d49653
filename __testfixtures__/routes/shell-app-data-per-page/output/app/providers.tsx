'use client'

import type { AppProps } from 'next/app'
import Link from 'next/link'
import { useState, type ReactNode, type ComponentProps } from 'react'
import { Member } from '../lib/member'
import { useAppProps } from '../lib/app-router/app-props-context'

interface Props extends AppProps {
  visit: { member: string | null; route: string }
}

const LINKS = ['/', '/desk', '/rooms/7', '/lockers']

function InnerProviders({
  children,
  visit,
}: { children: ReactNode } & Omit<
  Props,
  'Component' | 'pageProps' | 'router'
>) {
  const [clicks, setClicks] = useState(0)
  return (
    <Member.Provider value={visit.member}>
      <p id="visit">{`${visit.member} at ${visit.route}`}</p>
      <button onClick={() => setClicks(clicks + 1)}>{clicks}</button>
      {LINKS.map((href) => (
        <Link key={href} href={href}>
          {href}
        </Link>
      ))}
      {children}
    </Member.Provider>
  )
}

// Wraps every page, in the place of pages/_app.
export default function Providers(props: { children: ReactNode }) {
  const appProps = useAppProps<ComponentProps<typeof InnerProviders>>()
  return <InnerProviders {...appProps} {...props} />
}
