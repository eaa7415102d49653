'use client'

import { Link } from '../components'
import { Button } from '../components/button'

export default function Home() {
  return (
    <>
      <Button href={{ pathname: '/ports/[id]', query: { id: 7 } }}>Port</Button>
      <Link href="/?tab=tides" shallow>
        Tides
      </Link>
    </>
  )
}
