'use client'

import { createContext, useContext, type ReactNode } from 'react'

const Tone = createContext('plain')

function Themed({ children }: { children: ReactNode }) {
  const tone = useContext(Tone)
  return <div className={tone}>{children}</div>
}

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }: { children: ReactNode }) {
  return (
    <Tone.Provider value="warm">
      <Themed>{children}</Themed>
    </Tone.Provider>
  )
}
