import '@/styles/site.css'
import type { AppProps } from 'next/app'
import Head from 'next/head'
import { BasketProvider } from '@/components/basket'
import { Header } from '@/components/header'
import { Spinner } from '@/components/spinner'
import { usePageViews } from '@/hooks/use-page-views'
import type { PageWithLayout } from '@/types'

export default function App({ Component, pageProps }: AppProps & { Component: PageWithLayout }) {
  usePageViews()
  const getLayout = Component.getLayout ?? ((page) => page)

  return (
    <BasketProvider>
      <Head>
        <title>Weeknight</title>
        <meta name="description" content="Dinners for tired people" />
      </Head>
      <Header />
      <Spinner />
      <main>{getLayout(<Component {...pageProps} />)}</main>
    </BasketProvider>
  )
}
