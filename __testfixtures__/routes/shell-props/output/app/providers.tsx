'use client'

import type { NextPage } from 'next'
import type { AppProps, NextWebVitalsMetric } from 'next/app'
import { useReportWebVitals } from 'next/web-vitals'
import { useState, Fragment, type ReactNode } from 'react'
import '../reset.css'
import { Bar } from '../components/bar'
import { GivenProps } from '../lib/app-router/given-props'
import { useCompatRouter } from '../lib/navigation/compat-router'
import { useRoutePattern } from '../lib/navigation/route'
import '../theme.css'

type Props = AppProps & { Component: NextPage & { theme?: 'dark' | 'light' } }

if (typeof window !== 'undefined') window.history.scrollRestoration = 'manual'

function reportWebVitals(metric: NextWebVitalsMetric) {
  console.log(metric.name)
}

// What the pages set as static props, by route. A new page that needs one gets a row here.
const PAGE_SETTINGS: Record<string, Partial<Props['Component']> | undefined> = {
  '/': { theme: 'dark' },
}

// Wraps every page, in the place of pages/_app.
const Providers = ({ children }: { children: ReactNode }) => {
  const router = useCompatRouter()
  const settings = PAGE_SETTINGS[useRoutePattern()] ?? {}
  useReportWebVitals(reportWebVitals)
  const [open] = useState(false)

  return (
    <GivenProps value={{ locale: 'en' }}>
      <div className={settings.theme ?? 'light'} data-open={open}>
        <Bar name="guest" />
        <Fragment key={router.route}>{children}</Fragment>
      </div>
    </GivenProps>
  )
}

export default Providers
