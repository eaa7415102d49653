import type { AppContext, AppProps } from 'next/app'
import Link from 'next/link'
import { useState } from 'react'
import { Member } from '../lib/member'

interface Props extends AppProps {
  visit: { member: string | null; route: string }
}

const LINKS = ['/', '/desk', '/rooms/7', '/lockers']

export default function Lodge({ Component, pageProps, visit }: Props) {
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
      <Component {...pageProps} />
    </Member.Provider>
  )
}

Lodge.getInitialProps = ({ ctx, router }: AppContext) => {
  const member = /member=(\w+)/.exec(ctx.req?.headers.cookie ?? '')?.[1] ?? null
  try {
    if (ctx.res && !member && router.pathname !== '/desk') {
      ctx.res.writeHead(307, { Location: '/desk' })
      ctx.res.end()
    }
  } catch {
    console.error('It could not redirect.')
  }
  return { visit: { member, route: router.pathname }, pageProps: { greeting: `Hello ${member}` } }
}
