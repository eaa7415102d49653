import React from 'react'
import App from 'next/app'
import { Frame, useUser } from '../components/frame'

function Auth({ role, children }) {
  const user = useUser()
  return user && (!role || user.role === role) ? children : <p>Sign in</p>
}

export default class Shop extends App {
  static async getInitialProps(context) {
    const props = await App.getInitialProps(context)
    return { ...props }
  }

  render() {
    const { Component, pageProps, router } = this.props
    const Layout = Component.Layout || React.Fragment
    let page = (
      <Layout>
        <Component {...pageProps} />
      </Layout>
    )
    if (Component.auth) page = <Auth role={Component.auth.role}>{page}</Auth>

    return (
      <Frame section={router.route} theme={Component.theme} banner={pageProps.banner}>
        {page}
      </Frame>
    )
  }
}
