import type { GetServerSideProps } from 'next'
import { propsFrom } from '../lib/app-router/data-result'
import { requestCookies } from '../lib/app-router/parse-cookies'
import { renderPage } from '../lib/app-router/render-page'
import Home from './home'

const getServerSideProps: GetServerSideProps = async ({ req }) => {
  if (req.cookies.next) return { redirect: { destination: req.cookies.next, permanent: false } }
  return { props: { last: req.cookies.last ?? '/' } }
}

export default async function Page() {
  const pageProps = await propsFrom(getServerSideProps, {
    req: { cookies: await requestCookies() },
  })
  return renderPage(Home, pageProps)
}
