'use client'

import Head from '../lib/app-router/head'
import { Share } from '../components/Share'

export default function Home() {
  return (
    <main>
      <Head>
        <script type="application/ld+json">{'{"@type":"Store"}'}</script>
      </Head>
      <Share image="/card.png" />
    </main>
  )
}
