import { SharedProps } from '../../lib/app-router/page-props'
import { loadServerSideProps } from '../../lib/app-router/server-side-props'
import { shareProps } from '../../lib/app-router/share-props'
import Account from './account'

const getServerSideProps = () => ({ props: { session: null } })

export default async function Page(props) {
  const pageProps = await shareProps(() =>
    loadServerSideProps(getServerSideProps, '/account', props),
  )
  return (
    <SharedProps value={pageProps}>
      <Account {...pageProps} />
    </SharedProps>
  )
}
