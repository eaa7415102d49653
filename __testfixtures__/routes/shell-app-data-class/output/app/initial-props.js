export async function getInitialProps({ Component, ctx }) {
  let pageProps = {}
  if (Component.getInitialProps)
    pageProps = await Component.getInitialProps(ctx)
  return { pageProps, agent: ctx.req ? ctx.req.headers['user-agent'] : '' }
}
