import * as Sentry from '@sentry/nextjs'
import { withLDProvider } from 'launchdarkly-react-client-sdk'

const App = ({ Component, pageProps }) => <Component {...pageProps} />

export default Sentry.withProfiler(withLDProvider({ clientSideID: 'garden' })(App))
