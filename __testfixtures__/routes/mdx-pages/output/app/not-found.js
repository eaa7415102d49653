'use client'

import NextError from 'next/error'
import { Frame } from '../components/frame'

// Stands for the 404 page that Next.js supplied under pages/, which `_app` wrapped like any other.
function NotFound() {
  return (
    <>
      <NextError statusCode={404} />
      <title>404: This page could not be found</title>
    </>
  )
}

export default function NotFoundWithLayout() {
  return (
    <Frame>
      <NotFound />
    </Frame>
  )
}
