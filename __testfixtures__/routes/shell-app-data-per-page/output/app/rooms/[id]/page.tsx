import { notFound } from 'next/navigation'
import { renderPage } from '../../../lib/app-router/render-page'
import { withAppProps } from '../../../lib/app-router/app-props-per-page'
import { getInitialProps } from '../../initial-props'
import Room from './room'

interface RouteProps {
  params: Promise<{ id: string }>
}

export const dynamic = 'force-dynamic'

async function loadProps({ params }: RouteProps) {
  const id = decodeURIComponent((await params).id)
  return id === '0' ? notFound() : { id: String(id) }
}

async function Page(props: RouteProps) {
  const pageProps = await loadProps(props)
  return renderPage(Room, pageProps)
}

export default withAppProps(Page, getInitialProps, '/rooms/[id]')
