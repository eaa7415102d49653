'use client'

import NextError from 'next/error'

// Stands for the 404 page that Next.js supplied under pages/, which `_app` wrapped like any other.
function NotFound() {
  return <NextError statusCode={404} />
}

export default function NotFoundWithLayout() {
  return (
    <article>
      <NotFound />
    </article>
  )
}
