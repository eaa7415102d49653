'use client'

import Frame from '../components/Frame'
export default function App({ children }) {
  return <Frame>{children}</Frame>
}
