import { MantineProvider } from '../lib/app-router/mantine-registry'

export default function RootLayout({ children }) {
  return (
    <html lang="en">
      <body>
        <MantineProvider>{children}</MantineProvider>
      </body>
    </html>
  )
}
