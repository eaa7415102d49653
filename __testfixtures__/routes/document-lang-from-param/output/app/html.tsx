'use client'

import type { ReactNode } from 'react'
import { useRouteParams } from '../lib/navigation/params'

// A root layout gets no params, so this asks for them.
export function DocumentHtml({ children }: { children: ReactNode }) {
  const params = useRouteParams<Record<'locale', string | undefined>>()
  return (
    <html
      lang={params.locale ?? 'en'}
      dir={params.locale === 'ar' ? 'rtl' : 'ltr'}
      className="paper"
    >
      {children}
    </html>
  )
}
