import { renderSharing } from '../lib/app-router/share-props'
import { loadStaticProps } from '../lib/app-router/static-props'
import Home from './home'

const getStaticProps = () => ({ props: { messages: { hello: 'Hello' } } })

export default function Page() {
  return renderSharing(Home, loadStaticProps(getStaticProps))
}
