export function withFrame(Page) {
  const Framed = (props) => (
    <main>
      <Page {...props} />
    </main>
  )
  if (Page.getInitialProps) Framed.getInitialProps = Page.getInitialProps
  return Framed
}

export function withUser(Page) {
  const WithUser = (props) => <Page {...props} />
  WithUser.getInitialProps = async (context) => ({ ...(await Page.getInitialProps?.(context)), user: 'ann' })
  return WithUser
}
