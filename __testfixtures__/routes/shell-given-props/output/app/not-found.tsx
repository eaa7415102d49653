import type { Metadata } from 'next'

export const metadata: Metadata = {
  title: '404: This page could not be found',
}

// Stands for the 404 page that Next.js supplied under pages/, which `_app` wrapped like any other.
export default function NotFound() {
  return (
    <div
      style={{
        display: 'grid',
        placeContent: 'center',
        height: '100vh',
        textAlign: 'center',
      }}
    >
      <h1>404</h1>
      <h2>This page could not be found.</h2>
    </div>
  )
}
