'use client'

import { memo, useState } from 'react'
import Head from '../../lib/app-router/head'

function Card({ name }) {
  return (
    <section>
      <Head>
        <title>A card</title>
      </Head>
      {name}
    </section>
  )
}

const FirstCard = memo(Card)

export default function Twice() {
  const [hasSecond] = useState(false)
  return (
    <main>
      <FirstCard name="First" />
      {hasSecond && <Card name="Second" />}
    </main>
  )
}
