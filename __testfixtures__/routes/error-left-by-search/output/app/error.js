'use client'

import NextError from 'next/error'
import { RetryOnSearch } from '../lib/app-router/retry-on-search'

// Stands for the 500 page that Next.js supplied under pages/.
export default function ErrorPage() {
  return (
    <RetryOnSearch>
      <NextError statusCode={500} />
      <title>500: Internal Server Error</title>
    </RetryOnSearch>
  )
}
