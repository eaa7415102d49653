import Link from 'next/link'
import { Button } from '../components/Button'

export default function Maps() {
  return (
    <nav>
      <Link href="/" passHref>
        <Button>Start</Button>
      </Link>
      <Link href="/">Text</Link>
    </nav>
  )
}
