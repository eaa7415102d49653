'use client'

import { Button } from '../../components/Button'
import Link from '../../lib/navigation/link'

export default function Maps() {
  return (
    <nav>
      <Link legacyBehavior href="/" passHref>
        <Button>Start</Button>
      </Link>
      <Link href="/">Text</Link>
    </nav>
  )
}
