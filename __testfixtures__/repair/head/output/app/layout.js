export default function RootLayout({ children }) {
  return (
    <html>
      <head>
        <link rel="preconnect" href="https://fonts.example.com" />
      </head>
      <body>{children}</body>
    </html>
  )
}

export const metadata = {
  title: 'Garden',
}
