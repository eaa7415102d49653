import { useTranslation } from 'next-i18next'
import { serverSideTranslations as translations } from 'next-i18next/serverSideTranslations'

export default function Fares({ count }) {
  const { t } = useTranslation('fares')
  return <h1>{t('price', { count })}</h1>
}

export async function getServerSideProps(context) {
  const { locale, query } = context
  return { props: { ...(locale ? await translations(locale) : {}), count: Number(query.count ?? 2) } }
}
