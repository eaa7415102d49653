import { Document } from './document'

export default function RootLayout({ children }) {
  return <Document>{children}</Document>
}
