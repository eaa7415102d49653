import { AnimatePresence as Presence } from 'framer-motion'

export default function App({ Component, pageProps }) {
  return (
    <Presence mode="wait">
      <Component {...pageProps} />
    </Presence>
  )
}
