'use client'

import { wrapper } from '../store'

function App({ children }) {
  return children
}

export default wrapper.withRedux(App)
