'use client'

import NextError from 'next/error'

// Stands for the 404 page that Next.js supplied under pages/, which `_app` wrapped like any other.
export default function NotFound() {
  return <NextError statusCode={404} />
}
