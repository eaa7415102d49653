export const Document = ({ children }) => (
  <html>
    <body>{children}</body>
  </html>
)
