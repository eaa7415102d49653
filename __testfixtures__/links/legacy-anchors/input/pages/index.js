import Link from 'next/link'
import { Button } from '../components/Button'

export default function Home({ track }) {
  return (
    <nav>
      <Link href="/a" legacyBehavior><a className="one">One</a></Link>
      <Link href="/b" passHref legacyBehavior>
        <a
          className="two"
          onClick={track}
        >
          <b>Two</b>
          {`text
            as it is`}
        </a>
      </Link>
      <Link href="/c" passHref legacyBehavior>
        <Button />
      </Link>
    </nav>
  )
}
