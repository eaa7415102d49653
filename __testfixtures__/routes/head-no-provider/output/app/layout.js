import { Body } from '../components/Body'

// Stands for pages/_app and pages/_document. Routes that move later go below this layout too.
export default function RootLayout({ children }) {
  return (
    <html>
      <Body>{children}</Body>
    </html>
  )
}
