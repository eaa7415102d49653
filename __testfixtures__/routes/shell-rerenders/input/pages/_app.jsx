import { useEffect } from 'react'
import Cart from '../components/Cart'
import Drawer from '../components/Drawer'
import Nav from '../components/Nav'
import Theme from '../components/Theme'

export default function App({ Component, pageProps }) {
  useEffect(() => {
    window.track(location.pathname)
  })
  return (
    <>
      <Nav />
      <Theme name="site" />
      <Cart />
      <Drawer>
        <Component {...pageProps} />
      </Drawer>
    </>
  )
}
