'use client'

import dynamic from 'next/dynamic'

// Wraps every page, in the place of pages/_app.
function Providers({ children }) {
  return <main data-width={window.innerWidth}>{children}</main>
}

export default dynamic(() => Promise.resolve(Providers), { ssr: false })
