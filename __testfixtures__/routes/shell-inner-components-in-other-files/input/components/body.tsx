import type { NextPage } from 'next'
import { useState, type FC, type ReactElement, type ReactNode } from 'react'
import { plain } from './plain'

interface Props {
  Component: NextPage & { getLayout?: (page: ReactElement) => ReactNode }
  pageProps: { banner?: string }
}

export const Body: FC<Props> = ({ Component, pageProps }) => {
  const [isOpen, setOpen] = useState(false)
  const getLayout = Component.getLayout ?? plain
  return (
    <main>
      <button onClick={() => setOpen(!isOpen)}>{pageProps.banner}</button>
      {getLayout(<Component {...pageProps} />)}
    </main>
  )
}
