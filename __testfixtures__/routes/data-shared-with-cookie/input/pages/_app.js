export default function App({ Component, pageProps }) {
  return (
    <main className={pageProps.cookie?.includes('dark') ? 'dark' : 'light'}>
      <Component {...pageProps} />
    </main>
  )
}
