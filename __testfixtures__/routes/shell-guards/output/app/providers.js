'use client'

import React from 'react'
import { Frame } from '../components/frame'
import { PagePropsContext } from '../lib/app-router/page-props'
import { withRouter } from '../lib/navigation/compat-router'

// What the pages set as static props, by route. A new page that needs one gets a row here.
const PAGE_SETTINGS = {
  '/': { theme: 'dark' },
}

// Wraps every page, in the place of pages/_app.
class Providers extends React.Component {
  static contextType = PagePropsContext

  render() {
    const { children, router } = this.props
    const pageProps = this.context
    const settings = PAGE_SETTINGS[this.props.router.pathname] ?? {}
    return (
      <Frame
        section={router.route}
        theme={settings.theme}
        banner={pageProps.banner}
      >
        {children}
      </Frame>
    )
  }
}

export default withRouter(Providers)
