'use client'

import type { NextWebVitalsMetric } from 'next/app'
import { useReportWebVitals } from 'next/web-vitals'
import type { ReactNode } from 'react'
import { useCallback } from 'react'

function reportWebVitals(metric: NextWebVitalsMetric) {
  if (metric.label === 'web-vital') navigator.sendBeacon('/vitals', JSON.stringify(metric))
}

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }: { children: ReactNode }) {
  useReportWebVitals(
    useCallback(
      (metric: { entries: PerformanceEntry[] }) =>
        reportWebVitals({
          ...metric,
          label: 'web-vital',
          startTime: metric.entries[0]?.startTime,
        } as never),
      [],
    ),
  )
  return children
}
