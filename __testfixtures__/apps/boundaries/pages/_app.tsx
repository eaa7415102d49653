import type { AppProps } from 'next/app'
import { ThemeProvider } from '../lib/theme'

export default function App({ Component, pageProps }: AppProps) {
  return (
    <ThemeProvider>
      <Component {...pageProps} />
    </ThemeProvider>
  )
}
