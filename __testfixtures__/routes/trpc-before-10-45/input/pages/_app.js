import { trpc } from '../trpc'

const App = ({ Component, pageProps }) => <Component {...pageProps} />

export default trpc.withTRPC(App)
