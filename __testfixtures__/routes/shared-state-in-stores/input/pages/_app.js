import { Provider } from 'react-redux'
import { store } from '../lib/stores'

export default function App({ Component, pageProps }) {
  return <Provider store={store}><Component {...pageProps} /></Provider>
}
