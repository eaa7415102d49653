const App = ({ Component, pageProps }) => <Component {...pageProps} />

App.getInitialProps = async ({ ctx }) => ({ pageProps: { agent: ctx.req?.headers['user-agent'] } })

export default App
