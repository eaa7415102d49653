import type { AppProps } from 'next/app'
import Head from 'next/head'
import { useEffect, useState } from 'react'
import { GivenProps } from '../lib/app-router/given-props'

export default function App({ Component, pageProps }: AppProps) {
  const [cart, setCart] = useState<string[]>([])
  useEffect(() => setCart(sessionStorage.getItem('cart')?.split(',') ?? []), [])
  const add = (item: string) => setCart([...cart, item])
  return (
    <GivenProps value={{ cart, onAdd: add }}>
      <main>
        <Head>
          <title>Chandlery</title>
        </Head>
        <Component {...pageProps} cart={cart} onAdd={add} />
      </main>
    </GivenProps>
  )
}
