import Referral from './referral'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <Referral>{children}</Referral>
      </body>
    </html>
  )
}
