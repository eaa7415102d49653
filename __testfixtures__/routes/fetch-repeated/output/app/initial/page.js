import { poll } from '../../lib'
import { withFreshFetch } from '../../lib/app-router/fresh-fetch'
import { loadInitialProps } from '../../lib/app-router/initial-props'

export default async function Initial(props) {
  const { text } = await loadInitialProps(
    withFreshFetch(getInitialProps),
    '/initial',
    props,
  )

  return <h1>{text}</h1>
}

const getInitialProps = async () => ({ text: await poll('/job') })
