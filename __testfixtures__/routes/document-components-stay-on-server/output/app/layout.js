import Stamp from '../components/Stamp'
import Tag from '../components/Tag'
import { settings } from '../lib/settings'

export default function RootLayout({ children }) {
  return (
    <html>
      <head>
        <Stamp />
        <Tag settings={settings} />
      </head>
      <body>{children}</body>
    </html>
  )
}
