export default function Frame({ children }) {
  return (
    <html>
      <body>{children}</body>
    </html>
  )
}
