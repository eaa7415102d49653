import { loadInitialProps } from '../../lib/app-router/initial-props'
import { withRedirects } from '../../lib/app-router/with-redirects'

export default async function Form(props) {
  await loadInitialProps(withRedirects(getInitialProps), '/form', props)

  return <h1>Form</h1>
}

const getInitialProps = (ctx) => {
  if (ctx.res && !ctx.query.email) {
    ctx.res.writeHead(308, { Location: '/desk' })
    ctx.res.end()
  }
  return { step: 1 }
}
