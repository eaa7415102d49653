import { locale as appLocale, locales } from '../../../lib/locale'
import { renderPage } from '../../../lib/app-router/render-page'

interface RouteProps {
  params: Promise<{ id: string }>
}

export const dynamicParams = false

export async function generateStaticParams() {
  return locales
    .flatMap(() => [{ params: { id: '9' } }])
    .map((path: string | { params: object }) => {
      if (typeof path !== 'string') return path.params
      const [, id] = path.split('/').filter(Boolean).map(decodeURIComponent)
      return { id }
    })
}

function Line({ id, locale }: { id: string; locale: string }) {
  return <h1 lang={locale}>{id}</h1>
}

export default async function Page({ params }: RouteProps) {
  const id = decodeURIComponent((await params).id)
  return renderPage(Line, { id, locale: appLocale })
}
