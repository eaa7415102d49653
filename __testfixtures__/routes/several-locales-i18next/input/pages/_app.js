import { appWithTranslation, useTranslation } from 'next-i18next'
import Link from 'next/link'

function App({ Component, pageProps }) {
  const { t } = useTranslation('common')
  return (
    <>
      <nav>
        <Link href="/">{t('welcome')}</Link>
      </nav>
      <Component {...pageProps} />
    </>
  )
}

export default appWithTranslation(App)
