'use client'

import { Provider } from 'react-redux'
import { store } from '../lib/stores'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return <Provider store={store}>{children}</Provider>
}
