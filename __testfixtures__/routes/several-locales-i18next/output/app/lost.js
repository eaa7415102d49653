'use client'

import { useTranslation } from 'next-i18next'

export default function Lost() {
  const { t } = useTranslation('common')
  return <h1>{t('lost')}</h1>
}
