import { Suspense } from 'react'
import { Back, Item, Term } from './parts'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <Suspense>
          <Term />
        </Suspense>
        <Item />
        <Back />
        {children}
      </body>
    </html>
  )
}
