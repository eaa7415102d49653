const App = ({ Component, pageProps }) => <Component {...pageProps} />

App.getInitialProps = async ({ ctx, router }) => {
  if (ctx.res && !ctx.req.headers.cookie && router.pathname !== '/door') {
    ctx.res.writeHead(302, { Location: '/door' })
    ctx.res.end()
  }
  return { pageProps: {} }
}

export default App
