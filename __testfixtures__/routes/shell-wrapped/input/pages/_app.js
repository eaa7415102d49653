import { useState } from 'react'
import { withTheme } from '../components/theme'

function App({ Component, pageProps }) {
  const [isWide] = useState(false)
  const getLayout = Component.getLayout || ((page) => page)
  return getLayout(<Component {...pageProps} />, isWide, pageProps.member)
}

export default withTheme(App)
