import { withAppProps } from '../../lib/app-router/app-props-per-page'
import { getInitialProps } from '../initial-props'

function Desk() {
  return <h1>Desk</h1>
}

export default withAppProps(Desk, getInitialProps, '/desk')
