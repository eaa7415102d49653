import { propsFrom } from '../../lib/app-router/data-result'
import { renderPage } from '../../lib/app-router/render-page'
import { getServerSideProps } from '../../loaders'

function Agent({ agent }: { agent: string }) {
  return <p>{agent}</p>
}

export default async function Page() {
  const pageProps = await propsFrom(getServerSideProps)
  return renderPage(Agent, pageProps)
}
