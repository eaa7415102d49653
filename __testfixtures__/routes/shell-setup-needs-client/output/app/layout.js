import App from './app'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <App>{children}</App>
      </body>
    </html>
  )
}
