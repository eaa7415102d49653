import Link from 'next/link'
import { Button } from '../components/Button'

export default function Home({ track }) {
  return (
    <nav>
      <Link href="/a" className="one">One</Link>
      <Link
        href="/b"
        className="two"
        onClick={track}
      >
        <b>Two</b>
        {`text
            as it is`}
      </Link>
      <Link href="/c" passHref legacyBehavior>
        <Button />
      </Link>
    </nav>
  )
}
