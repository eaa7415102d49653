import { SharedProps } from '../../lib/app-router/page-props'
import { renderPage } from '../../lib/app-router/render-page'
import { shareProps } from '../../lib/app-router/share-props'
import { loadStaticProps } from '../../lib/app-router/static-props'

function Home() {
  return <h1>Home</h1>
}

const getStaticProps = () => ({ props: { banner: 'Sale' } })

export default async function Page() {
  const pageProps = await shareProps(() => loadStaticProps(getStaticProps))
  return (
    <SharedProps value={pageProps}>{renderPage(Home, pageProps)}</SharedProps>
  )
}
