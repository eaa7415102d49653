// The shell comes first, so that its module-level listeners are added before the Pages Router is connected.
import { Shell } from '@/probes/shell'
import { relayPagesRouter } from '@/lib/navigation/pages-router'

relayPagesRouter()

export default function App({ Component, pageProps }) {
  return (
    <Shell>
      <Component {...pageProps} />
    </Shell>
  )
}
