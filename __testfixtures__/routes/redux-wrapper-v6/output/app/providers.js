'use client'

import { wrapper } from '../store'

// Wraps every page, in the place of pages/_app.
function Providers({ children }) {
  return children
}

export default wrapper.withRedux(Providers)
