'use client'

import { useTranslation } from 'next-i18next'
import { appWithTranslation } from '../lib/with-translation'
import Link from '../lib/navigation/localized-link'

// Wraps every page, in the place of pages/_app.
function Providers({ children }) {
  const { t } = useTranslation('common')
  return (
    <>
      <nav>
        <Link href="/">{t('welcome')}</Link>
      </nav>
      {children}
    </>
  )
}

export default appWithTranslation(Providers)
