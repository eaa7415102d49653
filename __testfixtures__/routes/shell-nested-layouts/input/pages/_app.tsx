import type { NextPage } from 'next'
import type { AppProps } from 'next/app'
import { createContext, type ReactElement, type ReactNode } from 'react'
import { Site } from '../components/site'
import '../site.css'

export type NextPageWithLayout<Props = object> = NextPage<Props> & {
  getLayout?: (page: ReactElement) => ReactNode
}

type Props = AppProps & { Component: NextPageWithLayout }

export const Currency = createContext('EUR')

export default function App({ Component, pageProps }: Props) {
  // Most pages are part of the site.
  const getLayout = Component.getLayout ?? ((page: ReactElement) => <Site>{page}</Site>)

  return <Currency.Provider value="GBP">{getLayout(<Component {...pageProps} />)}</Currency.Provider>
}
