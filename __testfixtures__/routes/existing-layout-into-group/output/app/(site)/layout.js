import { Banner } from '../banner'

export default function RootLayout({ children }) {
  return (
    <html lang="en">
      <body>
        <Banner />
        {children}
      </body>
    </html>
  )
}
