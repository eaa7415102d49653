import { bound, client, options } from '../../lib/client'
import { withFreshFetch } from '../../lib/app-router/fresh-fetch'
import { renderPage } from '../../lib/app-router/render-page'

export const dynamic = 'force-dynamic'

const loadProps = withFreshFetch(async () => {
  await options.fetch('https://api.example/cart', { method: 'POST' })
  return { text: (await client.read()) + (await bound.read()) }
})

function Kept({ text }: { text: string }) {
  return <h1>{text}</h1>
}

export default async function Page() {
  const pageProps = await loadProps()
  return renderPage(Kept, pageProps)
}
