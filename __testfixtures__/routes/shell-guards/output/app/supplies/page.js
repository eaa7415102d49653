import { SharedProps } from '../../lib/app-router/page-props'
import { shareProps } from '../../lib/app-router/share-props'
import { loadStaticProps } from '../../lib/app-router/static-props'

const getStaticProps = () => ({ props: { banner: 'Sale' } })

const Content = () => <p>Sale</p>

export default async function Page() {
  const pageProps = await shareProps(() => loadStaticProps(getStaticProps))
  return (
    <SharedProps value={pageProps}>
      <Content {...pageProps} />
    </SharedProps>
  )
}
