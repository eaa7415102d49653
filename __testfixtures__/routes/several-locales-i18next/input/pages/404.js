import { useTranslation } from 'next-i18next'
import { serverSideTranslations } from 'next-i18next/serverSideTranslations'

export default function Lost() {
  const { t } = useTranslation('common')
  return <h1>{t('lost')}</h1>
}

export async function getStaticProps({ locale }) {
  return { props: await serverSideTranslations(locale, ['common']) }
}
