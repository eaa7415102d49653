export default function Layout({ children }) {
  return (
    <html>
      <body>
        <header>New look</header>
        {children}
      </body>
    </html>
  )
}
