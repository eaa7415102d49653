import { getLayout } from '@vercel/examples-ui'

export default function App({ Component, pageProps }) {
  const Layout = getLayout(Component)
  return (
    <Layout title="Garden">
      <Component {...pageProps} />
    </Layout>
  )
}
