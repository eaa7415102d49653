export default function App({ Component, pageProps, user }) {
  return (
    <>
      <header>{user}</header>
      <Component {...pageProps} />
    </>
  )
}

App.getInitialProps = async ({ ctx }) => {
  const headers = { cookie: ctx.req?.headers.cookie ?? '' }
  const response = await fetch('https://api.example/me', { headers, cache: 'force-cache' })
  return { user: await response.text() }
}
