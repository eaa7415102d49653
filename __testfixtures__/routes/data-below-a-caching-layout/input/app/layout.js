export const dynamic = 'force-static'

export default function Layout({ children }) {
  return (
    <html>
      <body>{children}</body>
    </html>
  )
}
