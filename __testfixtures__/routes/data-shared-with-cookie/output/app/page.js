import { propsFrom } from '../lib/app-router/data-result'
import { renderSharing } from '../lib/app-router/share-props'
import { getServerSideProps } from '../theme'

function Home() {
  return <h1>Home</h1>
}

export default function Page() {
  return renderSharing(Home, propsFrom(getServerSideProps))
}
