import { loadMenu } from '../lib/menu'

export default function Cafe({ Component, pageProps, menu }) {
  return (
    <>
      <nav>{menu.join(' | ')}</nav>
      <Component {...pageProps} />
    </>
  )
}

Cafe.getInitialProps = async () => ({ menu: await loadMenu() })
