import { renderSharing } from '../../lib/app-router/share-props'
import { loadStaticProps } from '../../lib/app-router/static-props'

const getStaticProps = () => ({ props: { trpcState: { queries: [] } } })

function Prefetched() {
  return <p>Prefetched</p>
}

export default function Page() {
  return renderSharing(Prefetched, loadStaticProps(getStaticProps))
}
