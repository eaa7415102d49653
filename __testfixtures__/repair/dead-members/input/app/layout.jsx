import { Progress } from '../components/Progress'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <Progress />
        {children}
      </body>
    </html>
  )
}
