import React from 'react'
import App from 'next/app'
import { Frame } from '../components/frame'
import { Auth } from '../components/auth'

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
