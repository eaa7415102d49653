import type { AppProps } from 'next/app'
import { Body } from './body'

type Props = Pick<AppProps, 'Component' | 'pageProps'> & { tone: string }

export default function Theming(props: Props) {
  const { Component, pageProps, tone } = props
  return (
    <div className={tone}>
      <Body {...{ Component, pageProps }} />
    </div>
  )
}
