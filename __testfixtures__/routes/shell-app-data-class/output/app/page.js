import { loadInitialProps } from '../lib/app-router/initial-props'
import { renderSharing } from '../lib/app-router/share-props'

const Home = ({ hint }) => <h1>{hint}</h1>

const getInitialProps = async () => ({ hint: 'Touch' })

export default function Page(props) {
  return renderSharing(Home, loadInitialProps(getInitialProps, '/', props))
}
