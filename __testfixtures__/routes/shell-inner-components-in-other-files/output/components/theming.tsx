import type { AppProps } from 'next/app'
import type { ReactNode } from 'react'
import { Body } from './body'

type Props = Pick<AppProps, 'Component' | 'pageProps'> & { tone: string }

export default function Theming({ children, pageProps, tone }: { children: ReactNode } & Pick<Props, 'pageProps' | 'tone'>) {
  return (
    <div className={tone}>
      <Body pageProps={pageProps}>
        {children}
      </Body>
    </div>
  )
}
