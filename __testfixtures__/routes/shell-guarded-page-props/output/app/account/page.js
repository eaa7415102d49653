import { propsFrom } from '../../lib/app-router/data-result'
import { renderSharing } from '../../lib/app-router/share-props'
import Account from './account'

const getServerSideProps = () => ({ props: { session: null } })

export default function Page() {
  return renderSharing(Account, propsFrom(getServerSideProps))
}
