import { propsFrom } from '../../lib/app-router/data-result'
import { SharedProps } from '../../lib/app-router/page-props'
import { shareProps } from '../../lib/app-router/share-props'
import Account from './account'

const getServerSideProps = () => ({ props: { session: null } })

export default async function Page() {
  const pageProps = await shareProps(() => propsFrom(getServerSideProps))
  return (
    <SharedProps value={pageProps}>
      <Account {...pageProps} />
    </SharedProps>
  )
}
