import type { AppProps } from 'next/app'
import { createContext, useContext } from 'react'

const Tone = createContext('plain')

function Themed({ Component, pageProps }: AppProps) {
  const tone = useContext(Tone)
  return (
    <div className={tone}>
      <Component {...pageProps} />
    </div>
  )
}

export default function App(props: AppProps) {
  return (
    <Tone.Provider value="warm">
      <Themed {...props} />
    </Tone.Provider>
  )
}
