'use client'

import { appWithTranslation, useTranslation } from 'next-i18next'
import Link from 'next/link'

// Wraps every page, in the place of pages/_app.
function Providers({ children }) {
  const { t } = useTranslation('common')
  return (
    <>
      <nav>
        <Link href="/">{t('welcome')}</Link>
        <Link href="/fares">Fares</Link>
        <Link href="/plain">Plain</Link>
      </nav>
      {children}
    </>
  )
}

export default appWithTranslation(Providers)
