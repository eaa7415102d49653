'use client'

import type { AppProps } from 'next/app'
import { useState, type ReactNode, Fragment } from 'react'
import { useCompatRouter } from '../lib/navigation/compat-router'
import { useRoutePattern } from '../lib/navigation/route'

type Props = AppProps & { Component: { theme?: string } }

function Themed({
  children,
  statics,
}: {
  children: ReactNode
  statics: Pick<Props['Component'], 'theme'>
}) {
  const [chosen] = useState('light')
  return <main className={statics.theme ?? chosen}>{children}</main>
}

// What the pages set as static props, by route. A new page that needs one gets a row here.
const PAGE_SETTINGS: Record<string, Partial<Props['Component']> | undefined> = {
  '/night': { theme: 'dark' },
}

// Wraps every page, in the place of pages/_app.
const Providers = ({ children }: { children: ReactNode }) => {
  const router = useCompatRouter()
  const settings = PAGE_SETTINGS[useRoutePattern()] ?? {}
  return (
    <div>
      <Themed statics={{ theme: settings.theme }}>
        <Fragment key={router.pathname}>{children}</Fragment>
      </Themed>
    </div>
  )
}

export default Providers
