'use client'

import NextError from 'next/error'
import Head from '../lib/app-router/head'

// Stands for the 404 page that Next.js supplied under pages/, which `_app` wrapped like any other.
export default function NotFound() {
  return (
    <>
      <NextError statusCode={404} />
      <Head>
        <title>404: This page could not be found</title>
      </Head>
    </>
  )
}
