'use client'

export default function App({ children }) {
  return <main id="shell">{children}</main>
}
