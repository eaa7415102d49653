import { StyledComponentsRegistry } from '../lib/app-router/styled-components-registry'

export default function RootLayout({ children }) {
  function renderIcon(size) {
    return <link rel="icon" href={`/icon-${size}.png`} />
  }
  return (
    <html lang="en">
      <head>{renderIcon(32)}</head>
      <body>
        <StyledComponentsRegistry>{children}</StyledComponentsRegistry>
      </body>
    </html>
  )
}
