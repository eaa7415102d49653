import { RefreshOnBack } from '@/lib/app-router/refresh-on-back'
import { Shell } from '@/probes/shell'
import { OptionalTracker } from '@/probes/tracker'

export default function RootLayout({ children }) {
  return (
    <html lang="en">
      <body>
        <Shell>{children}</Shell>
        <OptionalTracker />
        <RefreshOnBack />
      </body>
    </html>
  )
}
