import { Card, Faded, Tab } from './links'

export default function RootLayout({ children }: { children: React.ReactNode }) {
  return (
    <html>
      <body>
        <Tab href="/" label="Home" />
        <Card href="/" />
        <Faded />
        {children}
      </body>
    </html>
  )
}
