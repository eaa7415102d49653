'use client'

import { appWithTranslation, useTranslation } from 'next-i18next'
import Link from 'next/link'
import { usePageProps } from '../lib/app-router/page-props'

function InnerProviders({ children }) {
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

const WrappedProviders = appWithTranslation(InnerProviders)

// Wraps every page, in the place of pages/_app.
export default function Providers(props) {
  const { _nextI18Next } = usePageProps()
  return <WrappedProviders pageProps={{ _nextI18Next }} {...props} />
}
