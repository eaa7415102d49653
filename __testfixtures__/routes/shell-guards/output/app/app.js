'use client'

import React from 'react'
import { Frame } from '../components/frame'
import { withRouter } from '../lib/navigation/compat-router'

// What the pages set as static props, by route.
const PAGE_SETTINGS = {
  '/': { theme: 'dark' },
}

class Shop extends React.Component {
  render() {
    const { children, router } = this.props
    const settings = PAGE_SETTINGS[this.props.router.pathname] ?? {}
    return (
      <Frame section={router.route} theme={settings.theme}>
        {children}
      </Frame>
    )
  }
}

export default withRouter(Shop)
