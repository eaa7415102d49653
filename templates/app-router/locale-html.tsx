'use client'

// The root layout gets no params, but a Client Component in it can ask for them, in a prerender too.
import type { ComponentProps } from 'react'
import { useCurrentLocale } from '../navigation/localized'

export function LocaleHtml(props: ComponentProps<'html'>) {
  return <html lang={useCurrentLocale()} {...props} />
}
