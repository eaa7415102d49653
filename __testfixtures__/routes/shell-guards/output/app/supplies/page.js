import { renderSharing } from '../../lib/app-router/share-props'
import { loadStaticProps } from '../../lib/app-router/static-props'

const getStaticProps = () => ({ props: { banner: 'Sale' } })

const Content = () => <p>Sale</p>

export default function Page() {
  return renderSharing(Content, loadStaticProps(getStaticProps))
}
