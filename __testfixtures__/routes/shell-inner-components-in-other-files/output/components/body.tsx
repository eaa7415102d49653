import type { NextPage } from 'next'
import { useState, type ReactElement, type ReactNode } from 'react'

interface Props {
  Component: NextPage & { getLayout?: (page: ReactElement) => ReactNode }
  pageProps: { banner?: string }
}

export const Body = ({ children, pageProps }: { children: ReactNode } & Pick<Props, 'pageProps'>) => {
  const [isOpen, setOpen] = useState(false)
  return (
    <main>
      <button onClick={() => setOpen(!isOpen)}>{pageProps.banner}</button>
      {children}
    </main>
  )
}
