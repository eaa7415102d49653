import './server-setup'
import type { AppContext } from 'next/app'
import { client } from '../lib/client'

const DEFAULT_UNITS = 'km'

export async function getInitialProps(context: AppContext) {
  const initial = { pageProps: {} }
  const units = context.ctx.req?.headers['x-units'] ?? DEFAULT_UNITS
  return { ...initial, units, menu: await client.get('/menu') }
}
