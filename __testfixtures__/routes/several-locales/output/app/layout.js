import { RefreshOnBack } from '../lib/app-router/refresh-on-back'
import { DocumentHtml } from './html'

export default function RootLayout({ children }) {
  return (
    <DocumentHtml>
      <body>
        {children}
        <RefreshOnBack />
      </body>
    </DocumentHtml>
  )
}
