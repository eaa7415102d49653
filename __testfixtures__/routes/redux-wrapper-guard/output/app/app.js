'use client'

import { useSelector } from 'react-redux'
import { wrapper } from '../store'

function App({ children }) {
  const isLocked = useSelector((state) => state.isLocked)
  return isLocked ? <p>Locked</p> : children
}

export default wrapper.withRedux(App)
