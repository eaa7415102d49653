'use client'

import Head from '../../lib/app-router/head'

export default function Me({ name }) {
  return (
    <main>
      <Head>
        <title>{name}</title>
      </Head>
    </main>
  )
}
