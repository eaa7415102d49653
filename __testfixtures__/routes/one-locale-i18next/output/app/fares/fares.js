'use client'

import { useTranslation } from 'next-i18next'

export default function Fares({ count }) {
  const { t } = useTranslation('fares')
  return <h1>{t('price', { count })}</h1>
}
