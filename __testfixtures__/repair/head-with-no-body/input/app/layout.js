import { Frame } from 'site-frame'

export default function RootLayout({ children }) {
  return <Frame>{children}</Frame>
}
