export default function App({ Component, pageProps }) {
  const Layout = Component.Layout ?? (({ children }) => children)
  return (
    <Layout>
      <Component {...pageProps} />
    </Layout>
  )
}
