import { TabProvider, WishesProvider } from '../state'

export default function App({ Component, pageProps }) {
  return (
    <TabProvider>
      <WishesProvider>
        <Component {...pageProps} />
      </WishesProvider>
    </TabProvider>
  )
}
