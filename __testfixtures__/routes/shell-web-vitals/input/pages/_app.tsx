import type { AppProps, NextWebVitalsMetric } from 'next/app'

export function reportWebVitals(metric: NextWebVitalsMetric) {
  if (metric.label === 'web-vital') navigator.sendBeacon('/vitals', JSON.stringify(metric))
}

export default function App({ Component, pageProps }: AppProps) {
  return <Component {...pageProps} />
}
