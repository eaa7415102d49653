import type { GetServerSideProps } from 'next'
import { renderPage } from '../lib/app-router/render-page'
import type { RouteProps } from '../lib/app-router/request-context'
import { loadServerSideProps } from '../lib/app-router/server-side-props'
import Home from './home'

const getServerSideProps: GetServerSideProps = async ({ req }) => {
  if (req.cookies.next) return { redirect: { destination: req.cookies.next, permanent: false } }
  return { props: { last: req.cookies.last ?? '/' } }
}

export default async function Page(props: RouteProps) {
  const pageProps = await loadServerSideProps(getServerSideProps, '/', props)
  return renderPage(Home, pageProps)
}
