export const metadata = {
  title: 'Trams',
}

export default function RootLayout({ children }) {
  return (
    <html>
      <head>
        <link rel="stylesheet" href="/vendor.css" />
        <script async src="/count.js" />
      </head>
      <body>{children}</body>
    </html>
  )
}
