import { locales } from '../../lib/app-router/locales'

export const generateStaticParams = () => locales.map((locale) => ({ locale }))

export default function LocaleLayout({ children }) {
  return children
}
