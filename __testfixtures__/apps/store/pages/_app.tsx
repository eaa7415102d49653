import type { AppProps } from 'next/app'
import { Provider } from 'react-redux'
import { Header } from '../lib/header'
import { wrapper } from '../lib/store'

export default function App({ Component, ...rest }: AppProps) {
  const { store, props } = wrapper.useWrappedStore(rest)
  return (
    <Provider store={store}>
      <Header />
      <Component {...props.pageProps} />
    </Provider>
  )
}
