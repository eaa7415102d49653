import { useSelector } from 'react-redux'
import { wrapper } from '../store'

function App({ Component, pageProps }) {
  const isLocked = useSelector((state) => state.isLocked)
  return isLocked ? <p>Locked</p> : <Component {...pageProps} />
}

export default wrapper.withRedux(App)
