import axios from 'axios'

const App = ({ Component, pageProps }) => <Component {...pageProps} />

App.getInitialProps = async ({ ctx }) => {
  axios.defaults.headers.common['User-Agent'] = ctx.req?.headers['user-agent']
  return { pageProps: {} }
}

export default App
