import type { GetServerSidePropsContext } from 'next'
import { propsFrom } from '../../lib/app-router/data-result'
import { requestCookies } from '../../lib/app-router/parse-cookies'
import { renderPage } from '../../lib/app-router/render-page'
import { withRedirects } from '../../lib/app-router/with-redirects'

function getServerSideProps({ req, res }: GetServerSidePropsContext) {
  if (!req.cookies.badge) res.writeHead(307, { Location: '/door' }).end()
  return { props: {} }
}

function Desk() {
  return <h1>Desk</h1>
}

export default async function Page() {
  const pageProps = await propsFrom(withRedirects(getServerSideProps), {
    req: { cookies: await requestCookies() },
  })
  return renderPage(Desk, pageProps)
}
