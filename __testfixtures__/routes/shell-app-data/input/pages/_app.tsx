import App from 'next/app'
import type { AppContext, AppProps } from 'next/app'
import { useState } from 'react'
import { client } from '../lib/client'

client.base = 'depot:'

const DEFAULT_UNITS = 'km'

type Props = AppProps<{ banner?: string }> & { units: string; menu: string }

export default function Depot({ Component, pageProps, units, menu }: Props) {
  const [shown] = useState(units)
  return (
    <main data-units={shown}>
      <nav>{menu}</nav>
      {pageProps.banner && <p>{pageProps.banner}</p>}
      <Component {...pageProps} />
    </main>
  )
}

Depot.getInitialProps = async (context: AppContext) => {
  const initial = await App.getInitialProps(context)
  const units = context.ctx.req?.headers['x-units'] ?? DEFAULT_UNITS
  return { ...initial, units, menu: await client.get('/menu') }
}
