import App from './app'

export default function RootLayout({ children }) {
  return (
    <html suppressHydrationWarning>
      <body>
        <App>{children}</App>
      </body>
    </html>
  )
}
