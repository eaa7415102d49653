'use client'

import NextError from 'next/error'
import { RetryOnSearch } from '../../lib/app-router/retry-on-search'

// Stands for the 404 page that Next.js supplied under pages/, which `_app` wrapped like any other.
export default function NotFound() {
  return (
    <RetryOnSearch>
      <NextError statusCode={404} />
      <title>404: This page could not be found</title>
    </RetryOnSearch>
  )
}
