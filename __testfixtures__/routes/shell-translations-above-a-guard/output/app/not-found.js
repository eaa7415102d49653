import { serverSideTranslations } from 'next-i18next/serverSideTranslations'
import Missing from './missing'

export default async function Page() {
  return <Missing {...await serverSideTranslations('en', ['common'])} />
}
