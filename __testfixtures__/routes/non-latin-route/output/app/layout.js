// Stands for pages/_app and pages/_document. Routes that move later go below this layout too.
export default function RootLayout({ children }) {
  return (
    <html>
      <body>{children}</body>
    </html>
  )
}
