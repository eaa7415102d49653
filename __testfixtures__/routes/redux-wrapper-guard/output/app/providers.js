'use client'

import { useSelector } from 'react-redux'
import { wrapper } from '../store'

// Wraps every page, in the place of pages/_app.
function Providers({ children }) {
  const isLocked = useSelector((state) => state.isLocked)
  return isLocked ? <p>Locked</p> : children
}

export default wrapper.withRedux(Providers)
