import { withAppProps } from '../lib/app-router/app-props-per-page'
import { withFreshFetch } from '../lib/app-router/fresh-fetch'
import { getInitialProps } from './initial-props'

export const dynamic = 'force-dynamic'

function Shown() {
  const text = 'Home'

  return <h1>{text}</h1>
}

export default withAppProps(Shown, withFreshFetch(getInitialProps), '/')
