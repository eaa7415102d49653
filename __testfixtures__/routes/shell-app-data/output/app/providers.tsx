'use client'

import type { AppProps } from 'next/app'
import { useState, type ReactNode, type ComponentProps } from 'react'
import { client } from '../lib/client'
import { usePageProps } from '../lib/app-router/page-props'
import { useAppProps } from '../lib/app-router/app-props-context'

client.base = 'depot:'

type Props = AppProps<{ banner?: string }> & { units: string; menu: string }

function InnerProviders({
  children,
  units,
  menu,
}: { children: ReactNode } & Omit<
  Props,
  'Component' | 'pageProps' | 'router'
>) {
  const pageProps = usePageProps<Props['pageProps']>()
  const [shown] = useState(units)
  return (
    <main data-units={shown}>
      <nav>{menu}</nav>
      {pageProps.banner && <p>{pageProps.banner}</p>}
      {children}
    </main>
  )
}

// Wraps every page, in the place of pages/_app.
export default function Providers(props: { children: ReactNode }) {
  const appProps = useAppProps<ComponentProps<typeof InnerProviders>>()
  return <InnerProviders {...appProps} {...props} />
}
