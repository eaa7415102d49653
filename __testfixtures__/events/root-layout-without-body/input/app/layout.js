import Frame from '../components/Frame'

export default function RootLayout({ children }) {
  return <Frame>{children}</Frame>
}
