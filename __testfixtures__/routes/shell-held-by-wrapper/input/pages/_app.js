import { wrapper } from 'some-store'

const App = ({ Component, pageProps }) => <Component {...pageProps} />

export default wrapper.withStore(App)
