'use client'

import { createContext, useContext, type ReactNode } from 'react'

const Tone = createContext('plain')

function Themed({ children }: { children: ReactNode }) {
  const tone = useContext(Tone)
  return <div className={tone}>{children}</div>
}

export default function App({ children }: { children: ReactNode }) {
  return (
    <Tone.Provider value="warm">
      <Themed>{children}</Themed>
    </Tone.Provider>
  )
}
