import { Providers } from '../providers'

export default function RootLayout({ children: content }) {
  return (
    <html>
      <body>
        <Providers>{content}</Providers>
      </body>
    </html>
  )
}
