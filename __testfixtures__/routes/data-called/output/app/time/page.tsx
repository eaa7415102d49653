import { propsFrom } from '../../lib/app-router/data-result'
import { renderPage } from '../../lib/app-router/render-page'
import Time from './time'
import { getServerSideProps } from './data'

export default async function Page() {
  const pageProps = await propsFrom(getServerSideProps)
  return renderPage(Time, pageProps)
}
