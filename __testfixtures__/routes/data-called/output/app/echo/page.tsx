import type { NextPage, NextPageContext } from 'next'
import { loadInitialProps } from '../../lib/app-router/initial-props'
import { renderPage } from '../../lib/app-router/render-page'
import type { RouteProps } from '../../lib/app-router/request-context'

const Echo: NextPage<{ word: string }> = ({ word }) => <p>{word}</p>

const getInitialProps = ({ query }: NextPageContext) => ({
  word: String(query.word),
})

export default async function Page(props: RouteProps) {
  const pageProps = await loadInitialProps(getInitialProps, '/echo', props)
  return renderPage(Echo, pageProps)
}
