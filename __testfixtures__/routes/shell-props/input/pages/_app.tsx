import type { NextPage } from 'next'
import type { AppProps, NextWebVitalsMetric } from 'next/app'
import { useEffect, useState } from 'react'
import '../reset.css'
import { Bar } from '../components/bar'
import '../theme.css'

type Props = AppProps & { Component: NextPage & { theme?: 'dark' | 'light' } }

if (typeof window !== 'undefined') window.history.scrollRestoration = 'manual'

export function reportWebVitals(metric: NextWebVitalsMetric) {
  console.log(metric.name)
}

const App = (props: Props): React.ReactElement => {
  const { Component, pageProps: { user, ...pageProps } } = props
  const [open] = useState(false)

  useEffect(() => {
    if (user) console.log(user.name)
  }, [user])

  return (
    <div className={Component.theme ?? 'light'} data-open={open}>
      <Bar name={user?.name ?? 'guest'} />
      <Component {...pageProps} locale="en" key={props.router.route} />
    </div>
  )
}

export default App
