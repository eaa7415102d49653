'use client'

import { NextSeo as Seo } from '../../lib/seo'

export default function Line({ number }) {
  return (
    <>
      <Seo title={`Line ${number}`} openGraph={{ images: [{ url: '/line.png' }] }} />
      <h1>{number}</h1>
    </>
  )
}
