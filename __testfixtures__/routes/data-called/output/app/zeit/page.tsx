import { propsFrom } from '../../lib/app-router/data-result'
import { renderPage } from '../../lib/app-router/render-page'
import { getServerSideProps } from '../time/data'
import Time from '../time/time'

export default async function Page() {
  const pageProps = await propsFrom(getServerSideProps)
  return renderPage(Time, pageProps)
}
