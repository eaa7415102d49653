import { useEffect } from 'react'
import { Header as SiteHeader, Providers } from '../components/frame'

export default function App({ Component, pageProps }) {
  useEffect(() => console.log('ready'), [])
  return (
    <Providers theme="dark">
      <SiteHeader />
      <main>
        <aside>Old look</aside>
        <Component {...pageProps} />
      </main>
    </Providers>
  )
}
