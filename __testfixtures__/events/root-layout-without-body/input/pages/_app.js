import Router from 'next/router'

Router.events.on('routeChangeStart', (url) => console.log(url))

export default function App({ Component, pageProps }) {
  return <Component {...pageProps} />
}
