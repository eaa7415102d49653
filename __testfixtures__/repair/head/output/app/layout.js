import { HeadProvider } from '../lib/app-router/head-provider'

export default function RootLayout({ children }) {
  return (
    <html>
      <head>
        <link rel="preconnect" href="https://fonts.example.com" />
      </head>
      <body><HeadProvider>{children}</HeadProvider></body>
    </html>
  )
}

export const metadata = {
  title: 'Garden',
}
