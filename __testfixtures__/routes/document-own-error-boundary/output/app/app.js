'use client'

import Boundary from '../components/Boundary'
export default function MyApp({ children }) {
  return <Boundary>{children}</Boundary>
}
