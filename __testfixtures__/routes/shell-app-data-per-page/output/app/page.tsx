import { withAppProps } from '../lib/app-router/app-props-per-page'
import { getInitialProps } from './initial-props'

function Home({ greeting }: { greeting: string }) {
  return <h1>{greeting}</h1>
}

export default withAppProps(Home, getInitialProps, '/')
