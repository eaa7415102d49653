import { withTRPC } from '@trpc/next'

const App = ({ Component, pageProps }) => <Component {...pageProps} />

export default withTRPC({ config: () => ({ links: [] }), ssr: true })(App)
