import { createContext, useEffect, useState } from 'react'
import '../styles/before.css'
import { Bar } from '../components/bar'
import { Boundary } from '../components/boundary'
import { inSite } from '../components/frames'
import '../styles/after.css'

export const Currency = createContext('none')

if (typeof window !== 'undefined') window.starts = (window.starts ?? 0) + 1

function Members({ children }) {
  const [isMember, setIsMember] = useState(false)
  useEffect(() => setIsMember(document.cookie.includes('member=')), [])
  return isMember ? <div data-frame="members">{children}</div> : <h1>Members only</h1>
}

export default function App({ Component, pageProps }) {
  const getLayout = Component.getLayout ?? inSite
  const page = getLayout(<Component {...pageProps} />)

  return (
    <Currency.Provider value="GBP">
      <Bar />
      <main data-theme={Component.theme ?? 'light'}>
        <Boundary>{Component.auth ? <Members>{page}</Members> : page}</Boundary>
      </main>
    </Currency.Provider>
  )
}
