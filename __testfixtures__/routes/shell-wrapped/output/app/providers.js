'use client'

import { useState } from 'react'
import { withTheme, Card } from '../components/theme'
import { usePageProps } from '../lib/app-router/page-props'
import { useRoutePattern } from '../lib/navigation/route'

// What the pages set as static props, by route. A new page that needs one gets a row here.
const PAGE_SETTINGS = {
  '/': { getLayout: (page, isWide) => <Card wide={isWide}>{page}</Card> },
}

// Wraps every page, in the place of pages/_app.
function Providers({ children }) {
  const pageProps = usePageProps()
  const settings = PAGE_SETTINGS[useRoutePattern()] ?? {}
  const [isWide] = useState(false)
  const getLayout = settings.getLayout || ((page) => page)
  return getLayout(children, isWide, pageProps.member)
}

export default withTheme(Providers)
