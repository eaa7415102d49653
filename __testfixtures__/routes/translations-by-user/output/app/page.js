import { serverSideTranslations } from '../lib/translations'
import { propsFrom } from '../lib/app-router/data-result'
import { SharedProps } from '../lib/app-router/page-props'
import { requestCookies } from '../lib/app-router/parse-cookies'
import { shareProps } from '../lib/app-router/share-props'
import Home from './home'

async function getServerSideProps({ req }) {
  return { props: { ...(await serverSideTranslations(req.cookies.language ?? 'en', ['common'])) } }
}

export default async function Page() {
  const pageProps = await shareProps(async () =>
    propsFrom(getServerSideProps, { req: { cookies: await requestCookies() } }),
  )
  return (
    <SharedProps value={pageProps}>
      <Home {...pageProps} />
    </SharedProps>
  )
}
