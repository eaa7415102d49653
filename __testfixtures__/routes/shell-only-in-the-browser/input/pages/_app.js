import dynamic from 'next/dynamic'

function App({ Component, pageProps }) {
  return (
    <main data-width={window.innerWidth}>
      <Component {...pageProps} />
    </main>
  )
}

export default dynamic(() => Promise.resolve(App), { ssr: false })
