import { Member } from 'member-area'
import { StoreProvider } from 'some-store'

export default function App({ Component, pageProps }) {
  const Layout = Component.Layout
  return (
    <StoreProvider>
      <Member>{Layout ? <Layout><Component {...pageProps} /></Layout> : <Component {...pageProps} />}</Member>
    </StoreProvider>
  )
}
