import { wrapper } from '../store'

export default wrapper.withRedux(({ Component, pageProps }) => <Component {...pageProps} />)
