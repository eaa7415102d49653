'use client'

import Head from '../../lib/app-router/head'

export default function Clock({ isPrivate }) {
  if (isPrivate) return null
  return (
    <Head>
      <title>{new Date().getFullYear()}</title>
      <meta name="robots" content="noindex" />
    </Head>
  )
}
